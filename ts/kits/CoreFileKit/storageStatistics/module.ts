import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as storageStatistics from './index.js'

export default { names: ['@ohos.file.storageStatistics'] } satisfies ModuleDeclaration
