import { ExtensionAbility } from '../../../system/abilities/extension-ability.js'
import type { RemoteNotificationContent, RemoteNotificationInfo } from '../pushCommon/index.js'

/** The base of the class that rewrites an IM push before it is shown. */
export class RemoteNotificationExtensionAbility extends ExtensionAbility {
  onReceiveMessage?(info: RemoteNotificationInfo): Promise<RemoteNotificationContent>
  onDestroy?(): void
}

export default RemoteNotificationExtensionAbility
