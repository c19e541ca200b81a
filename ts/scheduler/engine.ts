import type { Failure, Job } from './job.js'

/** Runs one attempt (from 1) of a job. It rejects, with an `Error`, if the attempt failed. */
export type Deliver = (job: Job, attempt: number) => Promise<void>

export interface EngineOptions {
  /** Told of trouble that no call is waiting to hear of, such as a lost connection. */
  onError: (error: Error) => void
}

/**
 * Where jobs are kept and what sets them off. `Scheduler` checks the arguments, calls `run` and
 * `close` at most once each, and calls nothing once `close` has finished.
 */
export interface Engine {
  /**
   * Resolves once the job is durable. A pending or running job with the same id stays as it is,
   * unless `replace` is set. A failure with that id does not stand in the way, and stays listed.
   * The outcome of a run whose job was replaced or cancelled meanwhile is ignored.
   */
  add(job: Job, replace: boolean): Promise<void>
  /** Removes the job and the failure with this id, and says whether there was either. */
  cancel(id: string): Promise<boolean>
  /** A job that is pending, running or waiting for a retry. */
  get(id: string): Promise<Job | undefined>
  /** All such jobs, by `dueAt` and then higher priority. */
  list(): Promise<Job[]>
  /** The latest failure of each id, oldest first. */
  failed(): Promise<Failure[]>
  /**
   * Starts to deliver, at least once and never early. A failed attempt is tried again after
   * `retryDelay`, or else recorded as a failure. A job that repeats then moves to `nextDueAt`.
   */
  run(deliver: Deliver, concurrency: number): void
  /** Stops delivering, waits up to `graceMs` for running handlers, and lets go of everything. */
  close(graceMs: number): Promise<void>
}
