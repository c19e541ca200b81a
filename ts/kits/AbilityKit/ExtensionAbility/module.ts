import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export { ExtensionAbility } from './index.js'

export default { names: ['@ohos.app.ability.ExtensionAbility'] } satisfies ModuleDeclaration
