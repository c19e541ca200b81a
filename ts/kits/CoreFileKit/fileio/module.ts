import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export default { names: ['@ohos.fileio'] } satisfies ModuleDeclaration
