import type { Device, ServiceLifecycle } from '../../../device/device.js'
import { Listeners } from '../../../util/listeners.js'

export interface PostedNotification {
  bundleName: string
  id: number
  title: string
  text: string
  /** Epoch milliseconds. */
  postedAt: number
}

/** The notification shade of one device. */
export class NotificationService implements ServiceLifecycle {
  readonly posted = new Listeners<[PostedNotification]>()
  readonly shown = new Map<string, PostedNotification>()
  readonly history: PostedNotification[] = []
  readonly enabled = new Map<string, boolean>()

  constructor(private readonly device: Device) {}

  /** On a phone an app may not notify until the user allows it. */
  isEnabled(bundleName: string): boolean {
    return this.enabled.get(bundleName) ?? !this.device.isTestDevice
  }

  post(content: Omit<PostedNotification, 'postedAt'>): void {
    const notification = { ...content, postedAt: this.device.clock.now() }
    this.shown.set(`${content.bundleName}/${content.id}`, notification)
    this.history.push(notification)
    this.posted.emit(notification)
  }

  reboot(): void {
    this.shown.clear()
  }
}
