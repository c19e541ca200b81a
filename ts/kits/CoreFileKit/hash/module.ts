import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as hash from './index.js'

export default { names: ['@ohos.file.hash'] } satisfies ModuleDeclaration
