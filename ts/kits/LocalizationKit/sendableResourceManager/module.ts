import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as sendableResourceManager from './index.js'

export default { names: ['@ohos.sendableResourceManager'] } satisfies ModuleDeclaration
