import type { Failure, Job } from './job.js'

export interface PendingJob<Payload = unknown> {
  id: string
  /** Epoch milliseconds. A retry does not change it. */
  dueAt: number
  payload: Payload
}

export interface CompletedJob<Payload = unknown> extends PendingJob<Payload> {
  /** Counts from 1, for each occurrence. */
  attempt: number
}

export interface DueJob<Payload = unknown> extends CompletedJob<Payload> {
  /** Aborted by a time-out, by `cancel`, and when the grace of `close` ends. Not enumerable. */
  readonly signal: AbortSignal
}

export interface FailedJob<Payload = unknown> extends PendingJob<Payload> {
  attempts: number
  failedAt: number
  /** The message of what the last attempt threw. */
  error: string
}

export type JobHandler<Payload = unknown> = (job: DueJob<Payload>) => unknown

/** Throws if the payload is damaged. */
export function toPending<Payload>({ id, dueAt, payload }: Job | Failure): PendingJob<Payload> {
  try {
    return {
      id,
      dueAt,
      payload: (payload === undefined ? payload : JSON.parse(payload)) as Payload,
    }
  } catch (cause) {
    throw new Error(`The stored job ${JSON.stringify(id)} is damaged`, { cause })
  }
}

export function toFailed<Payload>(failure: Failure): FailedJob<Payload> {
  const { attempts, failedAt, error } = failure
  return { ...toPending<Payload>(failure), attempts, failedAt, error }
}
