import { type CalendarRule, nextOccurrence } from './calendar.js'

export type Repeat = { every: number } | { calendar: CalendarRule; timeZone: string }

export interface RetryPolicy {
  /** How many times to try in all. Default: 5. */
  attempts: number
  /** The wait after the first failure, which doubles with each further one. Default: 1 s. */
  delayMs: number
  /** The longest wait. Default: an hour. */
  maxDelayMs: number
}

export const DEFAULT_RETRY: Readonly<RetryPolicy> = {
  attempts: 5,
  delayMs: 1000,
  maxDelayMs: 3_600_000,
}

const MAX_ERROR_LENGTH = 10_000

/** A checked job, as engines keep it. It survives `JSON.stringify`. */
export interface Job {
  id: string
  /** When this occurrence is due, in whole epoch milliseconds. A retry does not change it. */
  dueAt: number
  /** 0 to 255; the higher goes first. */
  priority: number
  repeat?: Repeat
  /** Absent for the default policy. */
  retry?: RetryPolicy
  /** JSON text. */
  payload?: string
}

/** An occurrence that used up its attempts. */
export interface Failure extends Pick<Job, 'id' | 'dueAt' | 'payload'> {
  attempts: number
  failedAt: number
  error: string
}

/**
 * The occurrence that follows the one due at `dueAt`, if any. It is later than `now`, so that
 * those missed meanwhile are skipped, and an interval keeps its phase.
 */
export function nextDueAt(
  { dueAt, repeat }: Pick<Job, 'dueAt' | 'repeat'>,
  now: number,
): number | undefined {
  if (repeat === undefined) return undefined
  const after = Math.max(dueAt, now)
  if ('calendar' in repeat) return nextOccurrence(repeat.calendar, repeat.timeZone, after)
  return dueAt + (Math.floor((after - dueAt) / repeat.every) + 1) * repeat.every
}

/** How long to wait once `attempt` (from 1) has failed, or `undefined` if it was the last. */
function retryDelay(
  { retry = DEFAULT_RETRY }: Pick<Job, 'retry'>,
  attempt: number,
): number | undefined {
  if (attempt >= retry.attempts) return undefined
  // The exponent is capped because 0 × Infinity is not a number.
  return Math.min(retry.delayMs * 2 ** Math.min(attempt - 1, 53), retry.maxDelayMs)
}

/** What becomes of a job after an attempt. With no `next`, it is finished. */
export interface Progress {
  next?: { dueAt: number; wakeAt: number; attempts: number }
  failure?: Failure
}

/** The attempt (from 1) failed if there is an `error`. */
export function afterAttempt(job: Job, attempts: number, now: number, error?: Error): Progress {
  const { id, dueAt, payload } = job
  const delay = error && retryDelay(job, attempts)
  if (delay !== undefined) return { next: { dueAt, wakeAt: now + delay, attempts } }

  // Through UTF-8, which mends a character that was cut in half.
  const reason = error && Buffer.from(String(error.message).slice(0, MAX_ERROR_LENGTH)).toString()
  const failure =
    reason === undefined ? reason : { id, dueAt, payload, attempts, failedAt: now, error: reason }
  const again = nextDueAt(job, now)
  return {
    next: again === undefined ? again : { dueAt: again, wakeAt: again, attempts: 0 },
    failure,
  }
}
