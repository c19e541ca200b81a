import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export { UIServiceExtensionAbility } from './index.js'

export default {
  names: ['@ohos.app.ability.UIServiceExtensionAbility'],
} satisfies ModuleDeclaration
