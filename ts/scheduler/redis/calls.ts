const TICK_MS = 250
/** Ticks are counted, not time, so that a busy event loop is not taken for a silent server. */
const PATIENCE_TICKS = 24

/**
 * The calls that wait for the server. It answers them in order, so however long the line, all is
 * well while the oldest keeps being answered. When it is not, they all reject.
 */
export class Calls {
  readonly #waiting = new Map<Promise<unknown>, (error: Error) => void>()
  readonly #onSilence: () => Error
  #timer: NodeJS.Timeout | undefined

  /** `onSilence` gives the error for the calls to reject with. */
  constructor(onSilence: () => Error) {
    this.#onSilence = onSilence
  }

  async watch<Result>(call: Promise<Result>): Promise<Result> {
    try {
      return await new Promise<Result>((resolve, reject) => {
        this.#waiting.set(call, reject)
        this.#timer ??= this.#startTimer()
        call.then(resolve, reject)
      })
    } finally {
      this.#waiting.delete(call)
      if (this.#waiting.size === 0) {
        clearInterval(this.#timer)
        this.#timer = undefined
      }
    }
  }

  /** Resolves once the calls made so far have been answered or given up. */
  async settled(): Promise<void> {
    await this.watch(Promise.allSettled(this.#waiting.keys())).catch(() => {
      // Each of them has rejected with this error to its own caller.
    })
  }

  rejectAll(error: Error): void {
    for (const reject of this.#waiting.values()) reject(error)
  }

  #startTimer(): NodeJS.Timeout {
    let oldest: Promise<unknown> | undefined
    let silentTicks = 0
    return setInterval(() => {
      const first = this.#waiting.keys().next().value
      silentTicks = first === oldest ? silentTicks + 1 : 0
      oldest = first
      if (silentTicks >= PATIENCE_TICKS) this.rejectAll(this.#onSilence())
    }, TICK_MS)
  }
}
