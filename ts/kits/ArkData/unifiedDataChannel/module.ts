import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as unifiedDataChannel from './index.js'

export default { names: ['@ohos.data.unifiedDataChannel'] } satisfies ModuleDeclaration
