import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export default { names: ['@ohos/hamock'] } satisfies ModuleDeclaration
