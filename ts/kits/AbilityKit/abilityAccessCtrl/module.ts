import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as abilityAccessCtrl from './index.js'
export type { PermissionRequestResult, Permissions } from './index.js'

export default { names: ['@ohos.abilityAccessCtrl'] } satisfies ModuleDeclaration
