import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as systemTime from './index.js'

export default { names: ['@ohos.systemTime'] } satisfies ModuleDeclaration
