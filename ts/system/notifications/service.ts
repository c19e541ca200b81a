import type { Device, ServiceLifecycle } from '../../device/device.js'
import type { Timer } from '../../timers/clock.js'
import { Listeners } from '../../util/listeners.js'
import { SlotType } from './enums.js'
import {
  type NotificationKey,
  type PostedNotification,
  type Posting,
  type Shown,
  summarize,
} from './posting.js'
import { NotificationSettings } from './settings.js'

/** The default device runs for months, so it forgets old postings and drops old notifications. */
const KEPT_ON_DEFAULT_DEVICE = 10_000

const keyOf = ({ bundleName, id, label = '' }: NotificationKey) => `${bundleName}/${id}/${label}`

/** The notification shade of one device. */
export class NotificationService implements ServiceLifecycle {
  readonly posted = new Listeners<[Shown]>()
  /** Switches, slots and badges. */
  readonly settings: NotificationSettings
  readonly #shown = new Map<string, Shown>()
  readonly #expiries = new Map<string, Timer>()
  readonly #capacity: number
  #history: PostedNotification[] = []

  constructor(private readonly device: Device) {
    this.settings = new NotificationSettings(device)
    this.#capacity = device.policies.keepsAllNotifications ? Infinity : KEPT_ON_DEFAULT_DEVICE
  }

  isEnabled(bundleName: string, slot?: SlotType): boolean {
    return this.settings.isEnabled(bundleName, slot)
  }

  /** Shows a notification whatever the switches say: ask `isEnabled` first where they apply. */
  post(posting: Posting): Shown {
    const { clock } = this.device
    const { bundleName, label = '', slot = SlotType.OTHER_TYPES, expiresAt } = posting
    const { badgeIncrement = 0 } = posting
    this.settings.addSlot(bundleName, slot)
    this.settings.setBadge(bundleName, this.settings.badge(bundleName) + badgeIncrement)

    const shown = { ...posting, label, slot, postedAt: clock.now() }
    this.remove(shown)
    this.#shown.set(keyOf(shown), shown)
    if (expiresAt !== undefined) {
      const expiry = clock.at(expiresAt, () => this.remove(shown), { keepAlive: false })
      this.#expiries.set(keyOf(shown), expiry)
    }
    this.#record(shown)
    this.posted.emit(shown)
    return shown
  }

  find(key: NotificationKey): Shown | undefined {
    return this.#shown.get(keyOf(key))
  }

  /** What is on show, for one app or all, oldest first. */
  shown(bundleName?: string): Shown[] {
    const all = [...this.#shown.values()]
    return bundleName === undefined ? all : all.filter((each) => each.bundleName === bundleName)
  }

  history(): PostedNotification[] {
    return this.#history.slice(-this.#capacity)
  }

  /** Takes a notification down, calling none of its handlers. Returns whether it was on show. */
  remove(notification: NotificationKey): boolean {
    const key = keyOf(notification)
    this.#expiries.get(key)?.cancel()
    this.#expiries.delete(key)
    return this.#shown.delete(key)
  }

  /** Takes down an uninstalled app's notifications, and drops its settings. */
  forget(bundleName: string): void {
    for (const notification of this.shown(bundleName)) this.remove(notification)
    this.settings.forget(bundleName)
  }

  reboot(): void {
    for (const notification of this.shown()) this.remove(notification)
  }

  #record(shown: Shown): void {
    if (this.#history.push(summarize(shown)) >= 2 * this.#capacity) this.#history = this.history()
    if (this.#shown.size <= this.#capacity) return
    const [oldest] = this.#shown.values()
    if (oldest) this.remove(oldest)
  }
}
