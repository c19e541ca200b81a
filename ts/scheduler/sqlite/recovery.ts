import type { Clock, Timer } from '../../timers/clock.js'

const RETRY_MS = 1000

/** Lets work wait out a file that is failing, as when the disk is full. */
export class Recovery {
  #pause: { ended: Promise<void>; end: () => void; timer: Timer } | undefined
  #hasStopped = false

  constructor(
    private readonly clock: Clock,
    private readonly onError: (error: Error) => void,
  ) {}

  /** Tries failed work again until it succeeds. After `stop`, it rejects with the failure. */
  async outlast<T>(failure: unknown, work: () => Promise<T>): Promise<T> {
    let latest = failure
    while (!this.#hasStopped) {
      const pause = this.#waitTogether()
      this.onError(latest as Error)
      await pause
      try {
        return await work()
      } catch (error) {
        latest = error
      }
    }
    throw latest
  }

  /** Gives whatever is waiting one last try. */
  stop(): void {
    this.#hasStopped = true
    this.#resume()
  }

  async #waitTogether(): Promise<void> {
    if (this.#pause === undefined) {
      let end!: () => void
      const ended = new Promise<void>((resolve) => (end = resolve))
      this.#pause = { ended, end, timer: this.clock.after(RETRY_MS, () => this.#resume()) }
    }
    return this.#pause.ended
  }

  #resume(): void {
    this.#pause?.timer.cancel()
    this.#pause?.end()
    this.#pause = undefined
  }
}
