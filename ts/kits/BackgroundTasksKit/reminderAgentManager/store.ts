import { randomInt } from 'node:crypto'

import { BusinessError } from '../../../device/business-error.js'
import type { Device } from '../../../device/device.js'
import { DeviceJobs, type JobQueue } from '../../../device/jobs.js'
import type { PendingJob } from '../../../scheduler/index.js'
import type { Timing } from './occurrence.js'

export const REMINDER_JOBS = 'reminders'

const FORMAT = 1
const TOO_MANY_REMINDERS = 1700002
const LIMITS = { app: 30, systemApp: 10_000, device: 12_000 }

export interface Reminder extends Timing {
  id: number
  bundleName: string
  dueAt: number
  /** How many more times it is to ring by itself, `timeInterval` apart. */
  snoozesLeft: number
  /** Whether `dueAt` ends a snooze, and so follows no calendar. */
  isSnoozed: boolean
}

type Payload = Omit<Reminder, 'id' | 'dueAt'> & { format: number }

function decode({ id, dueAt, payload: { format, ...fields } }: PendingJob<Payload>): Reminder {
  if (format <= FORMAT) return { ...fields, id: Number(id), dueAt }
  throw new Error(
    `Reminder ${id} has format ${format}, and this ohkits reads up to ${FORMAT}. Upgrade ohkits.`,
  )
}

/** Keeps each valid reminder as one durable job, and a test device within a phone's limits. */
export class ReminderStore {
  readonly #jobs: JobQueue<Payload>
  /** Kept only under quotas: a device without them may share its jobs, and miss their removal. */
  readonly #idsByApp = new Map<string, Set<number>>()
  #lastId = 0

  constructor(
    private readonly device: Device,
    onDue: (id: number) => Promise<void>,
  ) {
    this.#jobs = device
      .service(DeviceJobs)
      .queue(REMINDER_JOBS, async ({ id }) => onDue(Number(id)))
  }

  /** Counts what an earlier run left, and gives it. */
  async open(): Promise<Reminder[]> {
    const all = await this.all()
    for (const reminder of all) this.#count(reminder)
    return all
  }

  /** Takes an id, and a place within the limits. */
  admit(bundleName: string, isSystem: boolean): number {
    const { enforcesQuotas, countsIds } = this.device.policies
    if (enforcesQuotas) this.#requireRoom(bundleName, isSystem)
    // A range too wide for machines that share jobs to collide in.
    const id = countsIds ? this.#lastId + 1 : randomInt(1, 2 ** 48)
    this.#count({ id, bundleName })
    return id
  }

  async save({ id, dueAt, ...fields }: Reminder): Promise<void> {
    this.#count({ id, bundleName: fields.bundleName })
    await this.#jobs.add({
      id: String(id),
      at: dueAt,
      payload: { format: FORMAT, ...fields },
      replace: true,
    })
  }

  async remove({ id, bundleName }: Reminder): Promise<void> {
    this.#idsByApp.get(bundleName)?.delete(id)
    await this.#jobs.cancel(String(id))
  }

  async get(id: number): Promise<Reminder | undefined> {
    const job = await this.#jobs.get(String(id))
    return job && decode(job)
  }

  /** Soonest first. */
  async all(bundleName?: string): Promise<Reminder[]> {
    const all = (await this.#jobs.list()).map(decode)
    return bundleName === undefined ? all : all.filter((each) => each.bundleName === bundleName)
  }

  #requireRoom(bundleName: string, isSystem: boolean): void {
    const total = [...this.#idsByApp.values()].reduce((sum, ids) => sum + ids.size, 0)
    const own = this.#idsByApp.get(bundleName)?.size ?? 0
    if (total >= LIMITS.device || own >= (isSystem ? LIMITS.systemApp : LIMITS.app)) {
      throw new BusinessError(TOO_MANY_REMINDERS, 'The number of reminders exceeds the limit.')
    }
  }

  #count({ id, bundleName }: Pick<Reminder, 'id' | 'bundleName'>): void {
    this.#lastId = Math.max(this.#lastId, id)
    if (!this.device.policies.enforcesQuotas) return
    this.#idsByApp.set(bundleName, (this.#idsByApp.get(bundleName) ?? new Set<number>()).add(id))
  }
}
