import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export { WorkSchedulerExtensionAbility, type WorkSchedulerExtensionContext } from './index.js'

export default { names: ['@ohos.WorkSchedulerExtensionAbility'] } satisfies ModuleDeclaration
