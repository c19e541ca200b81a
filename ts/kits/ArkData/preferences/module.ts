import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as preferences from './index.js'

export default { names: ['@ohos.data.preferences'] } satisfies ModuleDeclaration
