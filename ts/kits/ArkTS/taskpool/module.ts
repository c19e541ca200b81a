import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as taskpool from './index.js'

export default { names: ['@ohos.taskpool'] } satisfies ModuleDeclaration
