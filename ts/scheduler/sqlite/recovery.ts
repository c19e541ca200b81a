import type { Clock, Timer } from '../../timers/clock.js'

const RETRY_MS = 1000

/** Lets work wait out a file that is failing, as when the disk is full, and reports that once. */
export class Recovery {
  #pause: { ended: Promise<void>; end: () => void; timer: Timer } | undefined
  #hasStopped = false

  constructor(
    private readonly clock: Clock,
    private readonly onError: (error: Error) => void,
  ) {}

  /** Tries `work` until it succeeds. After `stop`, it rejects with the next failure. */
  async persist<T>(work: () => Promise<T>): Promise<T> {
    for (let isFirstTry = true; ; isFirstTry = false) {
      try {
        return await work()
      } catch (error) {
        if (this.#hasStopped) throw error
        const isNews = isFirstTry && this.#pause === undefined
        const pause = this.#waitTogether()
        if (isNews) this.onError(error as Error)
        await pause
      }
    }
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
