import { inspect } from 'node:util'
import * as v from 'valibot'

import { integer, validate } from '../util/validate.js'
import type { Engine } from './engine.js'
import type { Failure, Job } from './job.js'
import { JobId, type JobRequest, toJob } from './request.js'

export interface PendingJob<Payload = unknown> {
  id: string
  /** Epoch milliseconds. A retry does not change it. */
  dueAt: number
  payload: Payload
}

export interface DueJob<Payload = unknown> extends PendingJob<Payload> {
  /** Counts from 1, for each occurrence. */
  attempt: number
}

export interface FailedJob<Payload = unknown> extends PendingJob<Payload> {
  attempts: number
  failedAt: number
  /** The message of what the last attempt threw. */
  error: string
}

export type JobHandler<Payload = unknown> = (job: DueJob<Payload>) => unknown

export interface RunOptions {
  /** How many handlers may be running at once. Default: 1. */
  concurrency?: number
}

export interface CloseOptions {
  /** How long to wait for running handlers, whose jobs otherwise run again. Default: 10 s. */
  graceMs?: number
}

const RunOptions = v.strictObject({ concurrency: v.optional(integer(1, 1_000_000), 1) })
const CloseOptions = v.strictObject({ graceMs: v.optional(integer(0, 2 ** 31 - 1), 10_000) })

export function toPending<Payload>({ id, dueAt, payload }: Job | Failure): PendingJob<Payload> {
  return { id, dueAt, payload: (payload === undefined ? payload : JSON.parse(payload)) as Payload }
}

export function toFailed<Payload>(failure: Failure): FailedJob<Payload> {
  const { attempts, failedAt, error } = failure
  return { ...toPending<Payload>(failure), attempts, failedAt, error }
}

function toError(thrown: unknown): Error {
  if (thrown instanceof Error) return thrown
  return new Error(typeof thrown === 'string' ? thrown : inspect(thrown), { cause: thrown })
}

/** Durable jobs, delivered at least once and never early. */
export class Scheduler<Payload = unknown> {
  readonly #engine: Engine
  readonly #now: () => number
  #running = false
  #closing: Promise<void> | undefined
  #closed = false

  /** @internal */
  constructor(engine: Engine, now: () => number) {
    this.#engine = engine
    this.#now = now
  }

  /** Resolves with the job's id once the job is on disk. */
  async add(request: JobRequest<Payload>): Promise<string> {
    const job = toJob(request, this.#now())
    await this.#open.add(job, request.replace ?? false)
    return job.id
  }

  /** Starts to hand due jobs to `handler`. If that throws or rejects, the job is tried again. */
  run(handler: JobHandler<Payload>, options: RunOptions = {}): void {
    validate('handler', v.function(), handler)
    const { concurrency } = validate('options', RunOptions, options)
    const engine = this.#open
    if (this.#running) throw new Error('The scheduler already has a handler')
    this.#running = true
    engine.run(async (job, attempt) => {
      try {
        await handler({ ...toPending<Payload>(job), attempt })
      } catch (thrown) {
        throw toError(thrown)
      }
    }, concurrency)
  }

  /** Removes a job, pending or failed, and says whether there was one. A handler is not stopped. */
  async cancel(id: string): Promise<boolean> {
    return this.#open.cancel(validate('id', JobId, id))
  }

  /** The job with this id, if it is still to finish. */
  async get(id: string): Promise<PendingJob<Payload> | undefined> {
    const job = await this.#open.get(validate('id', JobId, id))
    return job && toPending(job)
  }

  /** The jobs still to finish, soonest first. */
  async list(): Promise<PendingJob<Payload>[]> {
    return (await this.#open.list()).map(toPending<Payload>)
  }

  /** The jobs that used up their attempts, oldest first. */
  async failed(): Promise<FailedJob<Payload>[]> {
    return (await this.#open.failed()).map(toFailed<Payload>)
  }

  /** Stops delivering, waits for running handlers, and lets go of the file or the connection. */
  async close(options: CloseOptions = {}): Promise<void> {
    const { graceMs } = validate('options', CloseOptions, options)
    this.#closing ??= this.#engine.close(graceMs).finally(() => (this.#closed = true))
    return this.#closing
  }

  /** Handlers that are finishing may still add their follow-up jobs while it closes. */
  get #open(): Engine {
    if (this.#closed) throw new Error('The scheduler is closed')
    return this.#engine
  }
}
