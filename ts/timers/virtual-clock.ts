import { setImmediate as nextTurn } from 'node:timers/promises'

import { settlesWithin } from '../util/settles-within.js'
import { Clock } from './clock.js'

/** While time flows, how soon a timer that was set meanwhile is noticed. */
const FLOW_CHECK_MS = 5

/** How many generations of timers may set each other off without time passing. */
const MAX_ROUNDS_AT_ONE_INSTANT = 10_000

/** How often code may read the clock at one instant before it is taken to be waiting for it. */
const POLLS_OF_A_BUSY_WAIT = 20_000

/** Time that passes only when told to, stopping at each deadline so a callback sees its own time. */
export class VirtualClock extends Clock {
  /** How often it has been told to advance, so that whoever else moves it can stand back. */
  advances = 0
  #advancesDone = 0
  readonly #held = new Set<Promise<unknown>>()
  #uptime = 0
  #wallOffset: number
  #roundsAtThisInstant = 0
  readonly #flowing = new Set<Promise<unknown>>()
  #polls = 0
  #spinningSince = 0

  constructor(now: number) {
    super()
    this.#wallOffset = Math.floor(now)
  }

  get isAdvancing(): boolean {
    return this.advances > this.#advancesDone
  }

  get hasTimers(): boolean {
    return this.nextDeadline() !== undefined
  }

  now(): number {
    return this.#wallOffset + this.#uptime
  }

  uptime(): number {
    return this.#uptime
  }

  async hold<T>(work: Promise<T>): Promise<T> {
    this.#held.add(work)
    try {
      return await work
    } finally {
      this.#held.delete(work)
    }
  }

  /** `now` for app code. A loop that waits for the time to change sees it pass at the real rate. */
  poll(): number {
    if (++this.#polls === POLLS_OF_A_BUSY_WAIT) this.#spinningSince = performance.now()
    if (this.#polls > POLLS_OF_A_BUSY_WAIT) {
      const elapsed = Math.floor(performance.now() - this.#spinningSince)
      this.#spinningSince += elapsed
      this.#uptime += elapsed
    }
    return this.now()
  }

  /** Marks work on another thread. Until it ends, time is not skipped: it passes at the real rate. */
  override async flow<T>(work: Promise<T>): Promise<T> {
    this.#flowing.add(work)
    try {
      return await work
    } finally {
      this.#flowing.delete(work)
    }
  }

  /** Sets the wall clock, as a user would. No time passes. */
  async set(epochMs: number): Promise<void> {
    await this.settle()
    this.#wallOffset = Math.floor(epochMs) - this.#uptime
    this.wallClockJumped()
    await this.advance(0)
  }

  async advance(ms: number): Promise<void> {
    const target = this.#uptime + Math.ceil(ms)
    await this.#advancing(async () => {
      do await this.idle(target)
      while (this.step(target))
      this.#moveTo(target)
    })
  }

  /** Waits for `work`, skipping to the next timer whenever nothing else is going on. */
  async advanceUntil<T>(work: Promise<T>, limitMs: number): Promise<T> {
    const limit = this.#uptime + limitMs
    let finished = false
    const finish = () => (finished = true)
    work.then(finish, finish)
    await this.#advancing(async () => {
      do await this.idle(limit, () => finished)
      while (!finished && this.step(limit))
    })
    if (finished) return work
    throw new Error(`The promise is still pending, and no timer is left within ${limitMs} ms.`)
  }

  /** Waits until held work, and the promise chains that follow from it, have run their course. */
  async settle(): Promise<void> {
    this.#polls = 0
    do {
      await Promise.allSettled(this.#held)
      await nextTurn()
    } while (this.#held.size > 0)
  }

  /** Waits until there is nothing to do but fire the next timer, or skip to uptime `limit`. */
  async idle(limit: number, isDone = () => false): Promise<void> {
    await this.settle()
    while (this.#flowing.size > 0 && !isDone()) {
      const until = this.hasDue ? this.#uptime : Math.min(this.nextDeadline() ?? limit, limit)
      if (until <= this.#uptime) return
      const start = performance.now()
      await settlesWithin(
        Math.min(until - this.#uptime, FLOW_CHECK_MS),
        Promise.race(this.#flowing),
      )
      this.#moveTo(Math.min(until, this.#uptime + Math.round(performance.now() - start)))
      await this.settle()
    }
  }

  /** Moves to the next timer due by uptime `limit` and fires it. Returns whether there was one. */
  step(limit: number): boolean {
    while (!this.fireNext()) {
      const deadline = this.nextDeadline()
      if (deadline === undefined || deadline > limit) return false
      this.#moveTo(deadline)
      if (++this.#roundsAtThisInstant > MAX_ROUNDS_AT_ONE_INSTANT) {
        this.#roundsAtThisInstant = 0
        throw new Error('Timers keep starting each other with no delay, so time cannot pass.')
      }
      this.collectDue()
    }
    return true
  }

  async #advancing(work: () => Promise<void>): Promise<void> {
    this.advances++
    try {
      await work()
    } finally {
      this.#advancesDone++
    }
  }

  #moveTo(uptime: number): void {
    if (uptime <= this.#uptime) return
    this.#uptime = uptime
    this.#roundsAtThisInstant = 0
  }
}
