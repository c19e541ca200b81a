import type { RemoteObject } from '../ipc/remote.js'
import { ExtensionAbility } from '../abilities/extension-ability.js'
import type { ServiceContext } from './context.js'
import type { Want } from '../wants/want.js'

/** The base of a system app's background service. */
export class ServiceExtensionAbility extends ExtensionAbility {
  declare context: ServiceContext

  onCreate?(want: Want): void
  onRequest?(want: Want, startId: number): void
  /** Called for the first client. Those that follow get the same object. */
  onConnect?(want: Want): RemoteObject | Promise<RemoteObject>
  /** Called when the last client has gone. */
  onDisconnect?(want: Want): void | Promise<void>
  onDestroy?(): void
}
