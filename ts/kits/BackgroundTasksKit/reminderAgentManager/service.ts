import type { App } from '../../../device/app.js'
import { BusinessError, parameterError } from '../../../device/business-error.js'
import type { Device } from '../../../device/device.js'
import { DeviceJobs } from '../../../device/jobs.js'
import { Locks } from '../../../device/locks.js'
import { Turns } from '../../../util/turns.js'
import { NotificationService } from '../../../system/notifications/service.js'
import { ReminderType } from './enums.js'
import {
  endAfter,
  endsBeforeItStarts,
  firstRing,
  nextRing,
  repeatRule,
  sameLocalTime,
} from './occurrence.js'
import type { CheckedRequest } from './request.js'
import { type Responses, Ringer } from './ringer.js'
import { type Reminder, REMINDER_JOBS, ReminderStore } from './store.js'

const NOTIFICATIONS_OFF = 1700001
const NO_SUCH_REMINDER = 1700003

const isCountdown = ({ request }: Reminder) =>
  request.reminderType === ReminderType.REMINDER_TYPE_TIMER
const noSuchReminder = () => new BusinessError(NO_SUCH_REMINDER, 'The reminder does not exist.')

/** Rings reminders on behalf of apps, whether or not they are running. */
export class ReminderService implements Responses {
  readonly #store: ReminderStore
  readonly #ringer: Ringer
  /** Most changes read a reminder and write it back, so they must not interleave. */
  readonly #turns = new Turns()
  #wallOffset: number

  constructor(private readonly device: Device) {
    const { clock } = device
    this.#ringer = new Ringer(device, this)
    this.#store = new ReminderStore(device, async (id) =>
      this.#inTurn(async () => this.#ring(id)).catch(async (error: Error) =>
        this.#inTurn(async () => this.#store.postpone(id, error)),
      ),
    )
    this.#wallOffset = clock.now() - clock.uptime()
    this.#unasked(async () => this.#followTimeZone(await this.#store.open()))
    // Machines that share reminders may be in different zones, so each reminder keeps its own.
    device.timeZoneChanged.add(() =>
      this.#unasked(async () => this.#followTimeZone(await this.#store.all())),
    )
    clock.jumped.add(() => this.#unasked(async () => this.#followClock()))
  }

  async publish(app: App, request: CheckedRequest): Promise<number> {
    const plan = this.#plan(app, request)
    // The turn ends once the write is queued, so that reminders published together share a commit.
    const { id, saved } = await this.#inLocalTurn(() => {
      const reminder = { ...plan, id: this.#store.admit(app.bundleName, app.isSystem) }
      return { id: reminder.id, saved: this.#store.save(reminder) }
    })
    await saved
    return id
  }

  async update(app: App, id: number, request: CheckedRequest): Promise<void> {
    const plan = this.#plan(app, request)
    await this.#inTurn(async () => {
      await this.#own(app, id)
      await this.#store.save({ ...plan, id })
    })
  }

  async cancel(app: App, id: number): Promise<void> {
    await this.#inTurn(async () => {
      const isOwn = await this.#store.belongsTo(app.bundleName, id)
      const wasShown = this.#ringer.silence(app.bundleName, id)
      if (isOwn) await this.#store.remove({ id, bundleName: app.bundleName })
      else if (!wasShown) throw noSuchReminder()
    })
  }

  async cancelAll({ bundleName }: App): Promise<void> {
    await this.#inTurn(async () => {
      await this.#removeAll(await this.#store.all(bundleName))
      this.#ringer.silence(bundleName)
    })
  }

  /** The valid reminders of one app or all, soonest first. */
  async list(bundleName?: string): Promise<Reminder[]> {
    return this.#inLocalTurn(async () => this.#store.all(bundleName))
  }

  async excludedDates(app: App, id: number): Promise<string[]> {
    return this.#inTurn(async () => (await this.#ownRepeating(app, id)).excludedDates)
  }

  async changeExcludedDates(
    app: App,
    id: number,
    change: (dates: string[]) => string[],
  ): Promise<void> {
    await this.#inTurn(async () => {
      const old = await this.#ownRepeating(app, id)
      await this.#moveOn({ ...old, excludedDates: [...new Set(change(old.excludedDates))].sort() })
    })
  }

  async snooze(rung: Reminder): Promise<void> {
    const { timeInterval, snoozeTimes = 0 } = rung.request
    if (!timeInterval) return
    await this.#inTurn(async () => {
      const reminder = (await this.#store.get(rung.id)) ?? rung
      const dueAt = this.device.clock.now() + timeInterval * 1000
      await this.#store.save({
        ...reminder,
        dueAt,
        isSnoozed: true,
        hasRung: false,
        snoozesLeft: isCountdown(rung) ? 0 : snoozeTimes,
      })
    })
  }

  async dismiss(
    { id, bundleName, request }: Reminder,
    { withGroup }: { withGroup: boolean },
  ): Promise<void> {
    await this.#inTurn(async () => {
      const reminder = await this.#store.get(id)
      if (reminder?.isSnoozed || reminder?.hasRung) await this.#moveOn(reminder)
      if (!withGroup || !request.groupId) return
      const all = await this.#store.all(bundleName)
      await this.#removeAll(
        all.filter((each) => each.id !== id && each.request.groupId === request.groupId),
      )
    })
  }

  #plan({ bundleName }: App, request: CheckedRequest): Omit<Reminder, 'id'> {
    const timing = { request, timeZone: this.device.timeZone, excludedDates: [] }
    const dueAt = firstRing(timing, this.device.clock.now())
    if (endsBeforeItStarts(timing)) throw parameterError('endDateTime is before dateTime.')
    if (dueAt === undefined) throw parameterError('The reminder has no time left to ring at.')
    if (!this.device.service(NotificationService).isEnabled(bundleName)) {
      throw new BusinessError(NOTIFICATIONS_OFF, 'Notification is not enabled.')
    }
    return { ...timing, bundleName, dueAt, snoozesLeft: request.snoozeTimes ?? 0, isSnoozed: false }
  }

  /** Shows before it records, so that a crash in between repeats a reminder and never loses one. */
  async #ring(id: number): Promise<void> {
    const reminder = await this.#store.get(id)
    const now = this.device.clock.now()
    if (reminder === undefined || reminder.dueAt > now) return
    if (reminder.hasRung) return this.#store.remove(reminder)
    const { timeInterval = 0 } = reminder.request
    const willSnooze = timeInterval > 0 && reminder.snoozesLeft > 0 && !isCountdown(reminder)
    // Worked out first, so that a failure here does not follow a ring that will then be repeated.
    const next = willSnooze
      ? {
          ...reminder,
          dueAt: now + timeInterval * 1000,
          snoozesLeft: reminder.snoozesLeft - 1,
          isSnoozed: true,
        }
      : (this.#movedOn(reminder) ?? this.#lingering(reminder))
    this.#ringer.ring(reminder, willSnooze)
    await (next ? this.#store.save(next) : this.#store.remove(reminder))
  }

  /** Sets a reminder for its next regular time, or ends it. */
  async #moveOn(reminder: Reminder): Promise<void> {
    const next = this.#movedOn(reminder)
    await (next ? this.#store.save(next) : this.#store.remove(reminder))
  }

  #movedOn(reminder: Reminder): Reminder | undefined {
    const dueAt = nextRing(reminder, this.device.clock.now())
    if (dueAt === undefined) return undefined
    return { ...reminder, dueAt, snoozesLeft: reminder.request.snoozeTimes ?? 0, isSnoozed: false }
  }

  /** Timers and alarms expire as they last ring, but a calendar reminder lasts to its end. */
  #lingering(reminder: Reminder): Reminder | undefined {
    const dueAt = endAfter(reminder, this.device.clock.now())
    return dueAt === undefined ? undefined : { ...reminder, dueAt, isSnoozed: false, hasRung: true }
  }

  async #followTimeZone(reminders: Reminder[]): Promise<void> {
    if (this.device.service(DeviceJobs).isShared) return
    const { timeZone, clock } = this.device
    await this.#retime(reminders, (old) => {
      if (old.timeZone === timeZone) return undefined
      const reminder = { ...old, timeZone }
      if (old.isSnoozed || isCountdown(old)) return reminder
      const dueAt = sameLocalTime(old.dueAt, old.timeZone, timeZone)
      if (old.hasRung) return { ...reminder, dueAt }
      return { ...reminder, dueAt: Math.min(dueAt, firstRing(reminder, clock.now()) ?? dueAt) }
    })
  }

  /** A countdown keeps its length, and a clock that was set back brings an earlier occurrence. */
  async #followClock(): Promise<void> {
    const { clock, policies } = this.device
    const jump = clock.now() - clock.uptime() - this.#wallOffset
    this.#wallOffset += jump
    // On a host, a jump forwards is most often sleep, which counts as time that has passed.
    if (!policies.simulatesTime && (jump > 0 || this.device.service(DeviceJobs).isShared)) return
    // Every process sees the jump, and only one may apply it.
    if (await this.#store.areRungElsewhere()) return
    await this.#retime(await this.#store.all(), (old) => {
      if (old.hasRung) return undefined
      const dueAt =
        old.isSnoozed || isCountdown(old)
          ? Math.round(old.dueAt + jump)
          : Math.min(old.dueAt, firstRing(old, clock.now()) ?? old.dueAt)
      return dueAt === old.dueAt ? undefined : { ...old, dueAt }
    })
  }

  /** Saves those that `change` alters. One that fails does not stop the rest. */
  async #retime(
    reminders: Reminder[],
    change: (old: Reminder) => Reminder | undefined,
  ): Promise<void> {
    const retime = async (old: Reminder) => {
      try {
        const changed = change(old)
        if (changed) await this.#store.save(changed)
      } catch (error) {
        this.#store.report(old.id, `Reminder ${old.id} keeps its time: ${(error as Error).message}`)
      }
    }
    await Promise.all(reminders.map(retime))
  }

  async #own({ bundleName }: App, id: number): Promise<Reminder> {
    const reminder = await this.#store.get(id)
    if (reminder?.bundleName === bundleName) return reminder
    throw noSuchReminder()
  }

  /** Only a calendar reminder that repeats has dates to exclude. */
  async #ownRepeating(app: App, id: number): Promise<Reminder> {
    const reminder = await this.#own(app, id)
    const { request } = reminder
    if (request.reminderType === ReminderType.REMINDER_TYPE_CALENDAR && repeatRule(request))
      return reminder
    throw noSuchReminder()
  }

  async #removeAll(reminders: Reminder[]): Promise<void> {
    await Promise.all(reminders.map(async (reminder) => this.#store.remove(reminder)))
  }

  /** Takes turns with the other processes on the data folder too. Machines have no common lock. */
  async #inTurn<T>(task: () => T | Promise<T>): Promise<T> {
    if (this.device.service(DeviceJobs).isShared) return this.#inLocalTurn(task)
    return this.#inLocalTurn(async () =>
      this.device.service(Locks).holdingAsync(REMINDER_JOBS, task),
    )
  }

  async #inLocalTurn<T>(task: () => T | Promise<T>): Promise<T> {
    return this.device.clock.hold(this.#turns.take(task))
  }

  #unasked(task: () => Promise<void>): void {
    this.#inTurn(task).catch((error: Error) =>
      this.device.log.warn('reminderAgentManager', error.message),
    )
  }
}
