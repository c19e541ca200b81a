import { isUtf8 } from 'node:buffer'
import * as v from 'valibot'

import type { FailurePosition, JobPosition } from '../engine.js'
import type { Failure, Job } from '../job.js'

/** A job that is still to finish. */
export interface Entry {
  /** The id of the only alarm that may run it. */
  alarm: string
  /** Finished attempts at this occurrence. */
  attempts: number
  /** When to try next: `job.dueAt`, or later for a retry. */
  wakeAt: number
  job: Job
}

const number = v.number()
const retry = v.optional(v.object({ attempts: number, delayMs: number, maxDelayMs: number }))
const common = { id: v.string(), dueAt: number, retry, timeoutMs: v.optional(number) }
const payload = v.optional(v.pipe(v.string(), v.parseJson()))
const repeat = v.union([
  v.object({ every: number }),
  v.object({ timeZone: v.string() }), // The rule is the calendar's to judge.
])

const StoredEntry = v.object({
  alarm: v.string(),
  attempts: number,
  wakeAt: number,
  job: v.strictObject({ ...common, payload, priority: number, repeat: v.optional(repeat) }),
})
const StoredFailure = v.object({
  ...common,
  payload,
  attempts: number,
  failedAt: number,
  error: v.string(),
})

function decode(schema: v.GenericSchema, record: Buffer): unknown {
  if (!isUtf8(record)) return undefined
  try {
    const value: unknown = JSON.parse(record.toString())
    return v.is(schema, value) ? value : undefined
  } catch {
    return undefined
  }
}

/** Gives `undefined` if the record is damaged. */
export function decodeEntry(id: string, record: Buffer): Entry | undefined {
  const entry = decode(StoredEntry, record) as Entry | undefined
  return entry?.job.id === id ? entry : undefined
}

/** Gives `undefined` if the record is damaged. */
export function decodeFailure(id: string, record: Buffer): Failure | undefined {
  const failure = decode(StoredFailure, record) as Failure | undefined
  return failure?.id === id ? failure : undefined
}

// A place is text that sorts as its list does: numbers in hexadecimal of fixed width, then the id.

const TIME_WIDTH = 16
const PRIORITY_WIDTH = 3
const TIME_BIAS = 2n ** 63n

export const PLACE_HEAD = { jobs: TIME_WIDTH + PRIORITY_WIDTH, failures: TIME_WIDTH }

const sortable = (time: number) =>
  (BigInt(Math.ceil(time)) + TIME_BIAS).toString(16).padStart(TIME_WIDTH, '0')

export function jobPlace({ dueAt, priority, id }: JobPosition): string {
  return sortable(dueAt) + (256 - priority).toString(16).padStart(PRIORITY_WIDTH, '0') + id
}

export function failurePlace({ failedAt, id }: FailurePosition): string {
  return sortable(failedAt) + id
}

export function timeOfPlace(place: string): number {
  return Number(BigInt(`0x${place.slice(0, TIME_WIDTH)}`) - TIME_BIAS)
}
