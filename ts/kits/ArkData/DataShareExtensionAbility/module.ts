import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export { DataShareExtensionAbility } from './index.js'

export default {
  names: ['@ohos.application.DataShareExtensionAbility'],
} satisfies ModuleDeclaration
