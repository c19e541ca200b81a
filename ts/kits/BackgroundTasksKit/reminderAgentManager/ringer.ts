import type { Device } from '../../../device/device.js'
import { AbilityManager } from '../../../system/abilities/manager.js'
import { SlotType } from '../../../system/notifications/enums.js'
import type { PostingButton, Shown } from '../../../system/notifications/posting.js'
import { NotificationService } from '../../../system/notifications/service.js'
import { ScreenPower } from '../../../system/power/screen-power.js'
import { ActionButtonType } from './enums.js'
import type { WantAgent } from './request.js'
import type { Reminder } from './store.js'

const LABEL = 'REMINDER_AGENT'
const DEFAULT_RING_S = 1

/** What the user may do about a reminder that has rung. */
export interface Responses {
  snooze(reminder: Reminder): Promise<void>
  dismiss(reminder: Reminder, options: { withGroup: boolean }): Promise<void>
}

/** The notifications of reminders. */
export class Ringer {
  readonly #notifications: NotificationService
  readonly #reminderIds = new WeakMap<Shown, number>()

  constructor(
    private readonly device: Device,
    private readonly responses: Responses,
  ) {
    this.#notifications = device.service(NotificationService)
  }

  ring(reminder: Reminder, willSnooze: boolean): void {
    const { bundleName, request, isSnoozed } = reminder
    const { ringDuration, autoDeletedTime = 0 } = request
    const slot =
      (isSnoozed && request.snoozeSlotType) || request.slotType || SlotType.SOCIAL_COMMUNICATION
    if (!this.#notifications.isEnabled(bundleName, slot)) {
      return this.device.log.warn(
        'reminderAgentManager',
        `A reminder of ${bundleName} was not shown: its notifications are off.`,
      )
    }
    const shown: Shown = this.#notifications.post({
      ...this.#keyOf(reminder),
      title: this.#text(reminder, 'title'),
      text: this.#text(reminder, 'content'),
      slot,
      groupName: request.groupId,
      tapDismisses: request.tapDismissed ?? true,
      expiresAt: autoDeletedTime > this.device.clock.now() ? autoDeletedTime : undefined,
      buttons: this.#buttons(reminder, () => shown),
      onTap: async () => {
        await this.responses.dismiss(reminder, { withGroup: false })
        await this.#open(reminder, request.wantAgent)
      },
      onDismiss: async () => this.responses.dismiss(reminder, { withGroup: false }),
    })
    this.#reminderIds.set(shown, reminder.id)
    if (this.device.service(ScreenPower).state === 'off')
      void this.device.clock.hold(this.#open(reminder, request.maxScreenWantAgent))
    const fallSilent = () => {
      // Unless the user has snoozed it meanwhile.
      if (shown.isSilent) return
      shown.text =
        this.#text(reminder, willSnooze ? 'snoozeContent' : 'expiredContent') || shown.text
    }
    this.device.clock.after((ringDuration || DEFAULT_RING_S) * 1000, fallSilent, {
      keepAlive: false,
    })
  }

  /** Takes down an app's reminder notifications, or that of one reminder. Says if there were any. */
  silence(bundleName: string, id?: number): boolean {
    const shown = this.#notifications
      .shown(bundleName)
      .filter(
        (each) =>
          this.#reminderIds.has(each) && (id === undefined || this.#reminderIds.get(each) === id),
      )
    for (const each of shown) this.#notifications.remove(each)
    return shown.length > 0
  }

  #keyOf({ bundleName, request }: Reminder) {
    return { bundleName, id: request.notificationId ?? 0, label: LABEL }
  }

  #text(
    { bundleName, request }: Reminder,
    field: 'title' | 'content' | 'snoozeContent' | 'expiredContent',
  ): string {
    const id = request[`${field}ResourceId`]
    const found =
      id === undefined ? undefined : this.device.apps.get(bundleName)?.resources.find(id)?.value
    return typeof found === 'string' ? found : (request[field] ?? '')
  }

  #buttons(reminder: Reminder, shown: () => Shown): PostingButton[] {
    const { actionButton = [], timeInterval } = reminder.request
    const isSnooze = ({ type }: { type: ActionButtonType }) =>
      type === ActionButtonType.ACTION_BUTTON_TYPE_SNOOZE
    return actionButton.map((button) => ({
      title: button.title,
      onPress: async () => {
        if (isSnooze(button)) {
          const text =
            this.#text(reminder, timeInterval ? 'snoozeContent' : 'expiredContent') || shown().text
          const buttons = shown().buttons?.filter((_, at) => !isSnooze(actionButton[at]!))
          Object.assign(shown(), { text, buttons, isSilent: true })
          return this.responses.snooze(reminder)
        }
        this.#notifications.remove(shown())
        await this.responses.dismiss(reminder, {
          withGroup: button.type === ActionButtonType.ACTION_BUTTON_TYPE_CLOSE,
        })
        await this.#open(reminder, button.wantAgent)
      },
    }))
  }

  async #open({ bundleName }: Reminder, { pkgName, ...target }: WantAgent = {}): Promise<void> {
    if (!pkgName) return
    try {
      if (pkgName !== bundleName)
        throw new Error(`A reminder may open only its own app, not ${pkgName}.`)
      await this.device.service(AbilityManager).start({ bundleName, ...target })
    } catch (error) {
      this.device.log.warn('reminderAgentManager', (error as Error).message)
    }
  }
}
