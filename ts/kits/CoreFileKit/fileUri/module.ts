import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as fileUri from './index.js'

export default { names: ['@ohos.file.fileuri'] } satisfies ModuleDeclaration
