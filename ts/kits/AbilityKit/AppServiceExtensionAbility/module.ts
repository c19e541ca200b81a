import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export { AppServiceExtensionAbility } from './index.js'

export default {
  names: ['@ohos.app.ability.AppServiceExtensionAbility'],
} satisfies ModuleDeclaration
