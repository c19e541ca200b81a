import { setImmediate as nextTurn } from 'node:timers/promises'

import { Clock } from './clock.js'

/** How many generations of timers may set each other off without time passing. */
const MAX_ROUNDS_AT_ONE_INSTANT = 10_000

/** Time that passes only when told to, stopping at each deadline so a callback sees its own time. */
export class VirtualClock extends Clock {
  readonly #held = new Set<Promise<unknown>>()
  #uptime = 0
  #wallOffset: number
  #roundsAtThisInstant = 0

  constructor(now: number) {
    super()
    this.#wallOffset = Math.floor(now)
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

  /** Sets the wall clock, as a user would. No time passes. */
  async set(epochMs: number): Promise<void> {
    await this.settle()
    this.#wallOffset = Math.floor(epochMs) - this.#uptime
    this.wallClockJumped()
    await this.advance(0)
  }

  async advance(ms: number): Promise<void> {
    const target = this.#uptime + Math.ceil(ms)
    do await this.settle()
    while (this.step(target))
    this.#moveTo(target)
  }

  /** Waits for `work`, skipping to the next timer whenever nothing else is going on. */
  async advanceUntil<T>(work: Promise<T>, limitMs: number): Promise<T> {
    const limit = this.#uptime + limitMs
    let finished = false
    const finish = () => (finished = true)
    work.then(finish, finish)
    do await this.settle()
    while (!finished && this.step(limit))
    if (finished) return work
    throw new Error(`The promise is still pending, and no timer is left within ${limitMs} ms.`)
  }

  /** Waits until held work, and the promise chains that follow from it, have run their course. */
  async settle(): Promise<void> {
    do {
      await Promise.allSettled(this.#held)
      await nextTurn()
    } while (this.#held.size > 0)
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

  #moveTo(uptime: number): void {
    if (uptime <= this.#uptime) return
    this.#uptime = uptime
    this.#roundsAtThisInstant = 0
  }
}
