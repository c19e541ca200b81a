import { BusinessError, parameterError } from '../../../device/business-error.js'
import type { Device } from '../../../device/device.js'
import type { Timer } from '../../../timers/clock.js'
import { NotificationService } from '../../NotificationKit/notificationManager/service.js'
import { nextRing } from './occurrence.js'
import type { ReminderRequest } from './request.js'

const NOTIFICATIONS_OFF = 1700001
const TOO_MANY_REMINDERS = 1700002
const NO_SUCH_REMINDER = 1700003
const MAX_PER_APP = 30

interface Reminder {
  id: number
  bundleName: string
  request: ReminderRequest
  publishedAt: number
  timer?: Timer
}

/** Rings reminders on behalf of apps, whether or not they are running. */
export class ReminderService {
  readonly #reminders = new Map<number, Reminder>()
  readonly #notifications: NotificationService
  #lastId = 0

  constructor(private readonly device: Device) {
    this.#notifications = device.service(NotificationService)
  }

  publish(bundleName: string, request: ReminderRequest): number {
    if (!this.#notifications.isEnabled(bundleName)) {
      throw new BusinessError(NOTIFICATIONS_OFF, 'Notification is not enabled.')
    }
    if (this.device.isTestDevice && this.of(bundleName).length >= MAX_PER_APP) {
      throw new BusinessError(TOO_MANY_REMINDERS, 'The number of reminders exceeds the limit.')
    }
    const reminder = {
      id: ++this.#lastId,
      bundleName,
      request,
      publishedAt: this.device.clock.now(),
    }
    if (!this.#arm(reminder)) throw parameterError('The reminder has no time left to ring at.')
    this.#reminders.set(reminder.id, reminder)
    return reminder.id
  }

  cancel(bundleName: string, id: number): void {
    const reminder = this.#reminders.get(id)
    if (reminder?.bundleName !== bundleName) {
      throw new BusinessError(NO_SUCH_REMINDER, 'The reminder does not exist.')
    }
    reminder.timer?.cancel()
    this.#reminders.delete(id)
  }

  of(bundleName: string): Reminder[] {
    return [...this.#reminders.values()].filter((reminder) => reminder.bundleName === bundleName)
  }

  #arm(reminder: Reminder): boolean {
    const { clock, timeZone } = this.device
    const dueAt = nextRing(reminder.request, timeZone, reminder.publishedAt, clock.now())
    if (dueAt !== undefined) reminder.timer = clock.at(dueAt, () => this.#ring(reminder))
    return dueAt !== undefined
  }

  #ring(reminder: Reminder): void {
    const { notificationId: id = 0, title = '', content: text = '' } = reminder.request
    if (!this.#arm(reminder)) this.#reminders.delete(reminder.id)
    this.#notifications.post({ bundleName: reminder.bundleName, id, title, text })
  }
}
