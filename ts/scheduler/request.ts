import { randomUUID } from 'node:crypto'
import * as v from 'valibot'

import { hostTimeZone, timeZoneName } from '../util/time-zone.js'
import { instant, integer, validate } from '../util/validate.js'
import type { CalendarRule } from './calendar.js'
import { DEFAULT_RETRY, type Job, nextDueAt, type Repeat, type RetryPolicy } from './job.js'

export interface JobRequest<Payload = unknown> {
  /** Adding an id that is already pending changes nothing. Default: a new unique id. */
  id?: string
  /** When to run, as epoch milliseconds or a `Date`. With `every`, when to run first. */
  at?: number | Date
  /** Repeats at this interval, in elapsed milliseconds. */
  every?: number
  /** Repeats at a time of day. */
  calendar?: CalendarRule
  /** The IANA zone of `calendar`. Default: the host's when the job is added. */
  timeZone?: string
  /** Among jobs due together, the higher goes first: 0 (the default) to 255. */
  priority?: number
  /** Kept as JSON, of at most 1 MiB. */
  payload?: Payload
  retry?: Partial<RetryPolicy>
  /** Takes the place of a pending job with the same id, in one step. */
  replace?: boolean
}

const MAX_ID_LENGTH = 512
const MAX_PAYLOAD_BYTES = 2 ** 20
const CENTURY_MS = 36_525 * 86_400_000

export const JobId = v.pipe(
  v.string(),
  v.nonEmpty('An id cannot be empty'),
  v.maxLength(MAX_ID_LENGTH),
  // UTF-8 would turn every lone surrogate into the same character.
  v.check((id) => !/\p{Surrogate}/u.test(id), 'An id must be well-formed Unicode'),
)

const someOf = (max: number) => v.optional(v.pipe(v.array(integer(1, max)), v.nonEmpty()))

const Request = v.strictObject({
  id: v.optional(JobId),
  at: v.optional(instant),
  every: v.optional(integer(1, CENTURY_MS)),
  calendar: v.optional(
    v.strictObject({
      hour: integer(0, 23),
      minute: integer(0, 59),
      second: v.optional(integer(0, 59)),
      daysOfWeek: someOf(7),
      daysOfMonth: someOf(31),
      months: someOf(12),
    }),
  ),
  timeZone: v.optional(timeZoneName),
  priority: v.optional(integer(0, 255)),
  payload: v.optional(v.unknown()),
  retry: v.optional(
    v.strictObject({
      attempts: v.optional(integer(1, 2 ** 31), DEFAULT_RETRY.attempts),
      delayMs: v.optional(integer(0, CENTURY_MS), DEFAULT_RETRY.delayMs),
      maxDelayMs: v.optional(integer(0, CENTURY_MS), DEFAULT_RETRY.maxDelayMs),
    }),
  ),
  replace: v.optional(v.boolean()),
})

type Request = v.InferOutput<typeof Request>

function repeatOf({ at, every, calendar, timeZone }: Request): Repeat | undefined {
  if (calendar === undefined) return every === undefined ? undefined : { every }
  if (at !== undefined || every !== undefined) {
    throw new TypeError('job.calendar cannot be combined with at or every')
  }
  return { calendar, timeZone: timeZone ?? hostTimeZone() }
}

function firstDueAt(at: number | undefined, repeat: Repeat | undefined, now: number): number {
  if (at !== undefined) return Math.ceil(at)
  if (repeat === undefined) throw new TypeError('job needs one of at, every and calendar')
  const dueAt = nextDueAt({ dueAt: now, repeat }, now)
  if (dueAt === undefined) throw new TypeError('job.calendar matches no date')
  return dueAt
}

function encodePayload(payload: unknown): string | undefined {
  if (payload === undefined) return undefined
  let json
  try {
    json = JSON.stringify(payload) as string | undefined
  } catch (cause) {
    throw new TypeError(`job.payload cannot be kept as JSON: ${String(cause)}`, { cause })
  }
  if (json === undefined) throw new TypeError(`job.payload cannot be a ${typeof payload}`)
  const bytes = Buffer.byteLength(json)
  if (bytes > MAX_PAYLOAD_BYTES) {
    throw new RangeError(`job.payload is ${bytes} bytes of JSON; the limit is ${MAX_PAYLOAD_BYTES}`)
  }
  return json
}

/** Checks a request, and works out when its job is first due. */
export function toJob(input: JobRequest, now: number): Job {
  const request = validate('job', Request, input)
  const repeat = repeatOf(request)
  return {
    id: request.id ?? randomUUID(),
    dueAt: firstDueAt(request.at, repeat, now),
    priority: request.priority ?? 0,
    repeat,
    retry: request.retry,
    payload: encodePayload(request.payload),
  }
}
