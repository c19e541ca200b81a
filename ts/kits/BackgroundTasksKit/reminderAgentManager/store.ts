import { randomInt } from 'node:crypto'
import * as v from 'valibot'

import { BusinessError } from '../../../device/business-error.js'
import type { Device } from '../../../device/device.js'
import { DeviceJobs, type JobQueue } from '../../../device/jobs.js'
import type { PendingJob } from '../../../scheduler/index.js'
import { validate } from '../../../util/validate.js'
import { ReminderType } from './enums.js'
import type { Timing } from './occurrence.js'

export const REMINDER_JOBS = 'reminders'

/** Format 2 adds `hasRung`. A reminder without it is written as format 1. */
const FORMAT = 2
const TOO_MANY_REMINDERS = 1700002
const LIMITS = { app: 30, systemApp: 10_000, device: 12_000 }
/** How long a reminder that could not ring waits to try again. */
const POSTPONE_MS = 60_000
/** A job is tried again only if it could not even be postponed, or its process died. It never gives up. */
const RETRY = { attempts: 2 ** 31, delayMs: 1000, maxDelayMs: POSTPONE_MS }

export interface Reminder extends Timing {
  id: number
  bundleName: string
  dueAt: number
  /** How many more times it is to ring by itself, `timeInterval` apart. */
  snoozesLeft: number
  /** Whether `dueAt` ends a snooze, and so follows no calendar. */
  isSnoozed: boolean
  /** It has no ring left, and is valid until it is closed or `dueAt` comes. */
  hasRung?: boolean | undefined
}

type Payload = Omit<Reminder, 'id' | 'dueAt'> & { format: number }

const versioned = v.object({ format: v.number() })
const outline = v.object({
  bundleName: v.string(),
  request: v.object({ reminderType: v.enum(ReminderType) }),
  timeZone: v.string(),
  excludedDates: v.array(v.string()),
  snoozesLeft: v.number(),
  isSnoozed: v.boolean(),
  hasRung: v.optional(v.boolean()),
})

function decode({ id, dueAt, payload }: PendingJob<Payload>): Reminder {
  if (v.is(versioned, payload) && payload.format > FORMAT) {
    throw new Error(
      `Reminder ${id} has format ${payload.format}, and this ohkits reads up to ${FORMAT}. Upgrade ohkits.`,
    )
  }
  try {
    validate('payload', v.intersect([versioned, outline]), payload)
  } catch (cause) {
    throw new Error(`Reminder ${id} is damaged (${(cause as Error).message}). Cancel it.`, {
      cause,
    })
  }
  const { bundleName, request, timeZone, excludedDates, snoozesLeft, isSnoozed, hasRung } = payload
  return {
    id: Number(id),
    dueAt,
    bundleName,
    request,
    timeZone,
    excludedDates,
    snoozesLeft,
    isSnoozed,
    hasRung,
  }
}

/** Keeps each valid reminder as one durable job, and a test device within a phone's limits. */
export class ReminderStore {
  readonly #jobs: JobQueue<Payload>
  /** Kept only under quotas: a device without them may share its jobs, and miss their removal. */
  readonly #idsByApp = new Map<string, Set<number>>()
  /** The last problem logged for each reminder, so that one which lasts is logged once. */
  readonly #problems = new Map<number, string>()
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

  async save({ id, dueAt, hasRung, ...fields }: Reminder): Promise<void> {
    this.#count({ id, bundleName: fields.bundleName })
    await this.#put(id, dueAt, {
      ...(hasRung ? { format: FORMAT, hasRung } : { format: 1 }),
      ...fields,
    })
    this.#problems.delete(id)
  }

  /** Tries a reminder again shortly. Its payload is untouched, as it may be beyond reading. */
  async postpone(id: number, problem: Error): Promise<void> {
    this.report(id, `Reminder ${id} could not ring, and is tried every minute: ${problem.message}`)
    const job = await this.#jobs.get(String(id))
    const now = this.device.clock.now()
    if (job && job.dueAt <= now) await this.#put(id, now + POSTPONE_MS, job.payload)
  }

  report(id: number, problem: string): void {
    if (this.#problems.get(id) !== problem) this.device.log.warn('reminderAgentManager', problem)
    this.#problems.set(id, problem)
  }

  async remove({ id, bundleName }: Pick<Reminder, 'id' | 'bundleName'>): Promise<void> {
    this.#idsByApp.get(bundleName)?.delete(id)
    this.#problems.delete(id)
    await this.#jobs.cancel(String(id))
  }

  /** Whether the app may cancel this reminder, readable or not. One that names no app is anyone's. */
  async belongsTo(bundleName: string, id: number): Promise<boolean> {
    const job: PendingJob | undefined = await this.#jobs.get(String(id))
    if (job === undefined) return false
    return (
      !v.is(v.pick(outline, ['bundleName']), job.payload) || job.payload.bundleName === bundleName
    )
  }

  /** Whether another process on this machine rings the reminders. */
  async areRungElsewhere(): Promise<boolean> {
    return this.#jobs.isRunElsewhere()
  }

  async get(id: number): Promise<Reminder | undefined> {
    const job = await this.#jobs.get(String(id))
    return job && decode(job)
  }

  /** Soonest first. One that cannot be read is logged and left out. */
  async all(bundleName?: string): Promise<Reminder[]> {
    const all = (await this.#jobs.list()).flatMap((job) => {
      try {
        return [decode(job)]
      } catch (error) {
        const id = Number(job.id)
        if (id > this.#lastId) this.#lastId = id
        if (!this.#problems.has(id)) this.report(id, (error as Error).message)
        return []
      }
    })
    return bundleName === undefined ? all : all.filter((each) => each.bundleName === bundleName)
  }

  async #put(id: number, at: number, payload: Payload): Promise<void> {
    await this.#jobs.add({ id: String(id), at, payload, retry: RETRY, replace: true })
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
