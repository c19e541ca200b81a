import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as fileIo from './index.js'

export default { names: ['@ohos.file.fs'] } satisfies ModuleDeclaration
