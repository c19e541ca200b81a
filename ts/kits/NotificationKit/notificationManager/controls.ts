import type { Device } from '../../../device/device.js'
import { NotificationService, type PostedNotification } from './service.js'

/** The user's side of notifications. */
export class NotificationControls {
  readonly #service: NotificationService

  /** @internal */
  constructor(device: Device) {
    this.#service = device.service(NotificationService)
  }

  /** Flips an app's notification switch. */
  setEnabled(bundleName: string, enabled: boolean): void {
    this.#service.enabled.set(bundleName, enabled)
  }

  /** What is on show now. */
  list(): PostedNotification[] {
    return structuredClone([...this.#service.shown.values()])
  }

  /** Every posting, oldest first. */
  history(): PostedNotification[] {
    return structuredClone(this.#service.history)
  }

  /** Calls back at each posting. Returns the function that unsubscribes. */
  subscribe(listener: (notification: PostedNotification) => void): () => void {
    return this.#service.posted.add(listener)
  }
}
