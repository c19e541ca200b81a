import { inspect } from 'node:util'

import type { Job } from './job.js'
import type { CompletedJob, DueJob, JobHandler } from './views.js'

/** An attempt is `cutOff` when the scheduler closes before it ends. */
export type Outcome = 'done' | 'cutOff' | Error

const RUN = Symbol('run')

export function toError(thrown: unknown): Error {
  if (thrown instanceof Error) return thrown
  return new Error(typeof thrown === 'string' ? thrown : inspect(thrown), { cause: thrown })
}

/** One attempt at a job, from when it is handed over until its outcome is stored. */
export class Run {
  /** One getter serves all jobs. With one each, V8 keeps every job until a full collection. */
  static readonly #signalProperty = {
    get(this: { [RUN]: Run }): AbortSignal {
      return this[RUN].#aborter.signal
    },
  }

  /** The uptime at which the handler was called. */
  startedAt: number | undefined
  /** Settles once the attempt has an outcome. Absent until the handler is called. */
  outcome: Promise<Outcome> | undefined
  hasEnded = false
  /** Whether the job was cancelled or replaced meanwhile. */
  isSuperseded = false
  isCancelled = false
  wasWarnedOf = false
  #end: ((outcome: Outcome) => void) | undefined
  #controller: AbortController | undefined
  #release: (() => void) | undefined
  #released: Promise<void> | undefined

  constructor(readonly job: Job) {}

  /** Settles when another job with this id may start. */
  get released(): Promise<void> {
    return (this.#released ??= new Promise((resolve) => (this.#release = resolve)))
  }

  release(): void {
    this.#release?.()
  }

  async start<Payload>(
    handler: JobHandler<Payload>,
    view: CompletedJob<Payload>,
    uptime: number,
  ): Promise<Outcome> {
    // A signal costs more than all the rest of an empty job, so it is made only when asked for.
    Object.defineProperty(view, RUN, { value: this })
    const job = Object.defineProperty(view, 'signal', Run.#signalProperty)
    this.startedAt = uptime
    this.outcome = new Promise((resolve) => (this.#end = resolve))
    void this.#call(handler, job as DueJob<Payload>)
    return this.outcome
  }

  abort(reason: Error): void {
    if (!this.hasEnded) this.#aborter.abort(reason)
  }

  /** Stops waiting for the handler, and tells it so. */
  abandon(outcome: Outcome, reason: Error): void {
    this.abort(reason)
    this.#finish(outcome)
  }

  get #aborter(): AbortController {
    return (this.#controller ??= new AbortController())
  }

  async #call<Payload>(handler: JobHandler<Payload>, job: DueJob<Payload>): Promise<void> {
    try {
      await handler(job)
      this.#finish('done')
    } catch (thrown) {
      this.#finish(toError(thrown))
    }
  }

  #finish(outcome: Outcome): void {
    this.hasEnded = true
    this.#end?.(outcome)
  }
}
