import { Clock } from './clock.js'

/** Host timers stand still while the machine sleeps, so the wall clock is checked this often. */
const LONGEST_WAIT_MS = 1000
const JUMP_TOLERANCE_MS = 50

/** The host's time, driving the wheel with a single host timer. */
export class RealClock extends Clock {
  readonly #startedAt = performance.now()
  #wallOffset = this.now() - this.uptime()
  #hostTimer: NodeJS.Timeout | undefined
  #wakeAt = Infinity

  now(): number {
    return Date.now()
  }

  uptime(): number {
    return performance.now() - this.#startedAt
  }

  async hold<T>(work: Promise<T>): Promise<T> {
    return work
  }

  protected override timersChanged(deadline: number): void {
    if (deadline < this.#wakeAt) {
      const waitMs = Math.max(0, Math.min(deadline - this.uptime(), LONGEST_WAIT_MS))
      clearTimeout(this.#hostTimer)
      this.#wakeAt = this.uptime() + waitMs
      this.#hostTimer = setTimeout(() => this.#wake(), Math.ceil(waitMs))
    }
    if (this.keepsAlive) this.#hostTimer?.ref()
    else this.#hostTimer?.unref()
  }

  #wake(): void {
    this.#wakeAt = Infinity
    this.#noticeJump()
    this.collectDue()
    this.#fireAll()
    this.timersChanged(this.nextDeadline() ?? Infinity)
  }

  #fireAll(): void {
    for (let more = true; more;) {
      try {
        more = this.fireNext()
      } catch (error) {
        // Uncaught, as from any timer, but only after the others have had their turn.
        process.nextTick(() => {
          throw error
        })
      }
    }
  }

  #noticeJump(): void {
    const offset = this.now() - this.uptime()
    if (Math.abs(offset - this.#wallOffset) <= JUMP_TOLERANCE_MS) return
    this.#wallOffset = offset
    this.wallClockJumped()
  }
}
