import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export { RemoteNotificationExtensionAbility } from './index.js'

export default {
  names: ['@hms.core.push.RemoteNotificationExtensionAbility'],
} satisfies ModuleDeclaration
