import type { Clock, Timer } from '../timers/clock.js'
import { settlesWithin } from '../util/settles-within.js'
import { afterCrash, afterOutcome, solitudeMs } from './crashes.js'
import type { Delivery, Worker } from './engine.js'
import { damaged, type Failure, type Job, Mark, type Progress } from './job.js'
import { type Outcome, Run, toError } from './run.js'
import { type Admission, Slots } from './slots.js'
import { type JobHandler, type PendingJob, toPending } from './views.js'

/** How long a handler with no time-out may run before it is warned of. */
const SLOW_MS = 30_000
/** The head start that other interrupted jobs get on one that is known to take long. */
const HEAD_START_MS = 1000

/** Told of what has been stored, and of trouble. None of them throws. */
export interface Observer {
  completed(job: Job, attempt: number): void
  failed(failure: Failure): void
  onError(error: Error): void
}

/** Runs the jobs that an engine hands over. */
export class JobWorker<Payload> implements Worker {
  readonly #runs = new Map<string, Run>()
  readonly #slots: Slots
  #watchdog: Timer | undefined
  #isStopping = false

  constructor(
    private readonly handler: JobHandler<Payload>,
    readonly concurrency: number,
    private readonly clock: Clock,
    private readonly now: () => number,
    private readonly observer: Observer,
  ) {
    this.#slots = new Slots(concurrency, clock)
  }

  async perform(delivery: Delivery): Promise<void> {
    const { job } = delivery
    for (let earlier; (earlier = this.#runs.get(job.id));) await earlier.released
    if (this.#isStopping) return
    const run = new Run(job)
    this.#runs.set(job.id, run)
    try {
      const { view, verdict } = this.#examine(delivery)
      if (view) await this.#attempt(delivery, run, view)
      else await this.#settle(delivery, verdict)
    } finally {
      this.#runs.delete(job.id)
      run.release()
    }
  }

  cancel(id: string): void {
    const run = this.#runs.get(id)
    if (run === undefined) return
    run.isSuperseded = true
    run.isCancelled = true
    run.abort(new DOMException('The job was cancelled', 'AbortError'))
  }

  /**
   * Adds a job whose id may be running. One that does not repeat gives way once its handler has
   * started, as that may well be what is adding it.
   */
  async add(
    id: string,
    replace: boolean,
    store: (replace: boolean) => Promise<void>,
  ): Promise<void> {
    const run = this.#runs.get(id)
    if (run === undefined || run.isSuperseded) return store(replace)
    const givesWay = run.outcome !== undefined && run.job.repeat === undefined
    if (!replace && !givesWay) return store(false)
    run.isSuperseded = true
    try {
      await store(true)
    } catch (error) {
      run.isSuperseded = false
      throw error
    }
  }

  async stop(graceMs: number): Promise<void> {
    this.#isStopping = true
    this.#slots.close()
    const outcomes = async () =>
      Promise.all([...this.#runs.values()].map(async ({ outcome }) => outcome))
    await settlesWithin(graceMs, outcomes())
    const reason = new DOMException('The scheduler was closed', 'AbortError')
    for (const run of this.#runs.values()) run.abandon('cutOff', reason)
    this.#watchdog?.cancel()
    await outcomes()
  }

  /** What the handler is to be given, or else why the job is not to run. */
  #examine({
    job,
    tries,
  }: Delivery):
    { view: PendingJob<Payload>; verdict?: never } | { view?: never; verdict: Progress } {
    try {
      const verdict = afterCrash(job, tries, this.now())
      return verdict ? { verdict } : { view: toPending(job) }
    } catch (cause) {
      return { verdict: this.#setAside(job, cause) }
    }
  }

  #conclude({ job, tries }: Delivery, outcome: Outcome): Progress {
    try {
      return afterOutcome(job, tries, outcome, this.now())
    } catch (cause) {
      // Its rule for repeating cannot be followed.
      return this.#setAside(job, cause)
    }
  }

  #setAside(job: Job, cause: unknown): Progress {
    const failure = damaged(job, this.now())
    this.observer.onError(new Error(failure.error, { cause }))
    return { failure }
  }

  async #admit({ tries }: Delivery): Promise<Admission> {
    if (tries.mark === undefined) return this.#slots.take()
    const delayMs = tries.mark === Mark.outlasted ? HEAD_START_MS : 0
    return this.#slots.takeAlone(solitudeMs(tries), delayMs)
  }

  async #attempt(delivery: Delivery, run: Run, view: PendingJob<Payload>): Promise<void> {
    const admission = await this.#admit(delivery)
    if (admission === 'closed') return
    const { job, tries } = delivery
    const attempts = tries.attempts + 1
    let outcome: Outcome
    let settling: Promise<boolean>
    try {
      if (!(await delivery.record({ attempts, mark: Mark[admission] }))) return
      const solitude = admission === 'alone' ? this.#limitSolitude(delivery, run) : undefined
      outcome = this.#isStopping ? 'cutOff' : await this.#handle(run, view, attempts)
      solitude?.cancel()
      settling = this.#settle(delivery, this.#conclude(delivery, outcome))
      // Until the mark is gone, it would be blamed for a crash that the next job causes.
      if (admission === 'alone') await settling
    } finally {
      this.#slots.free()
    }
    await settling
    if (outcome === 'done' && !run.isCancelled) this.observer.completed(job, attempts)
  }

  async #handle(run: Run, view: PendingJob<Payload>, attempt: number): Promise<Outcome> {
    const { id, dueAt, payload } = view
    const { timeoutMs } = run.job
    const timeOut = () => {
      const error = new DOMException(`The job timed out after ${timeoutMs} ms`, 'TimeoutError')
      run.abandon(error, error)
    }
    const timer = timeoutMs === undefined ? undefined : this.clock.after(timeoutMs, timeOut)
    if (timer === undefined) this.#watchdog ??= this.#watchFor(SLOW_MS)
    const outcome = await run.start(
      this.handler,
      { id, dueAt, payload, attempt },
      this.clock.uptime(),
    )
    timer?.cancel()
    return outcome
  }

  async #settle(delivery: Delivery, progress: Progress): Promise<boolean> {
    const isStored = await delivery.settle(progress)
    if (isStored && progress.failure) this.observer.failed(progress.failure)
    return isStored
  }

  #limitSolitude(delivery: Delivery, run: Run): Timer {
    const letOthersIn = async () => {
      try {
        await delivery.record({ attempts: delivery.tries.attempts + 1, mark: Mark.outlasted })
      } catch (error) {
        this.observer.onError(toError(error))
      }
      if (!run.hasEnded) this.#slots.share()
    }
    return this.clock.after(solitudeMs(delivery.tries), () => void letOthersIn())
  }

  #watchFor(delayMs: number): Timer {
    return this.clock.after(delayMs, () => this.#warnOfSlowHandlers(), { keepAlive: false })
  }

  #warnOfSlowHandlers(): void {
    const slow: string[] = []
    let nextMs = Infinity
    for (const run of this.#runs.values()) {
      if (run.startedAt === undefined || run.hasEnded || run.wasWarnedOf) continue
      if (run.job.timeoutMs !== undefined) continue
      const leftMs = run.startedAt + SLOW_MS - this.clock.uptime()
      run.wasWarnedOf = leftMs <= 0
      if (run.wasWarnedOf) slow.push(JSON.stringify(run.job.id))
      else nextMs = Math.min(nextMs, leftMs)
    }
    this.#watchdog = nextMs === Infinity ? undefined : this.#watchFor(nextMs)
    if (slow.length === 0) return
    const others = slow.length > 1 ? ` (and ${slow.length - 1} more)` : ''
    this.observer.onError(
      new Error(
        `The handler of job ${slow[0]}${others} has not settled in ${SLOW_MS / 1000} s, ` +
          'and still holds its slot. Set timeoutMs to limit it',
      ),
    )
  }
}
