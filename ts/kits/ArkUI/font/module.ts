import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as font from './index.js'

export default { names: ['@ohos.font'] } satisfies ModuleDeclaration
