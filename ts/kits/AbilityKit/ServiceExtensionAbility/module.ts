import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export { ServiceExtensionAbility } from './index.js'

export default { names: ['@ohos.app.ability.ServiceExtensionAbility'] } satisfies ModuleDeclaration
