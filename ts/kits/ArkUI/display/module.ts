import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as display from './index.js'

export default { names: ['@ohos.display'] } satisfies ModuleDeclaration
