import { ExtensionAbility } from '../abilities/extension-ability.js'
import type { ServiceContext } from './context.js'
import type { Want } from '../wants/want.js'
import type { ExtensionWindowConfig } from '../windows/enums.js'
import type { Window } from '../windows/window.js'

export type Data = Record<string, unknown>

/** Either side's way to send data to the other. */
export interface UIServiceProxy {
  sendData(data: Data): void
}

/** The base of a system app's service that has one window. */
export class UIServiceExtensionAbility extends ExtensionAbility {
  declare context: ServiceContext

  onCreate?(want: Want): void
  onWindowWillCreate?(config: ExtensionWindowConfig): void
  onWindowDidCreate?(window: Window): void
  onRequest?(want: Want, startId: number): void
  onConnect?(want: Want, proxy: UIServiceProxy): void
  onData?(proxy: UIServiceProxy, data: Data): void
  onDisconnect?(want: Want, proxy: UIServiceProxy): void
  onDestroy?(): void
}
