import * as v from 'valibot'

import type { VirtualClock } from '../timers/virtual-clock.js'
import { instant, validate } from '../util/validate.js'

const DAY_MS = 86_400_000
const duration = v.pipe(v.number(), v.finite(), v.minValue(0))

/** A test device's time, which passes only when the test says so. */
export class TestClock {
  readonly #clock: VirtualClock

  /** @internal */
  constructor(clock: VirtualClock) {
    this.#clock = clock
  }

  /** Epoch milliseconds. */
  now(): number {
    return this.#clock.now()
  }

  /** Lets time pass, running everything that falls due, each at its own moment. */
  async advance(ms: number): Promise<void> {
    await this.#clock.advance(validate('ms', duration, ms))
  }

  /** Lets time pass until `work` settles, for at most `limitMs` (default: a day). */
  async advanceUntil<T>(work: Promise<T>, limitMs: number = DAY_MS): Promise<T> {
    return this.#clock.advanceUntil(work, validate('limitMs', duration, limitMs))
  }

  /** Sets the date and time, forwards or back, as a user would. Countdowns are not affected. */
  async set(time: number | Date): Promise<void> {
    await this.#clock.set(validate('time', instant, time))
  }
}
