import type { AppProcess } from '../../device/process.js'

class Counter {
  last = 0
}

/** The span of one ability, which ends at the latest with its process. */
export class Lifetime {
  readonly id: number
  readonly #cleanups = new Set<() => void>()
  readonly #forget: () => void
  #isOver = false

  constructor(process: AppProcess) {
    this.id = ++process.device.service(Counter).last
    this.#forget = process.onExit(() => this.end())
  }

  get isOver(): boolean {
    return this.#isOver
  }

  /** Registers a clean-up, and returns the function that withdraws it. */
  onEnd(cleanup: () => void): () => void {
    if (this.#isOver) queueMicrotask(cleanup)
    else this.#cleanups.add(cleanup)
    return () => void this.#cleanups.delete(cleanup)
  }

  end(): void {
    this.#isOver = true
    const cleanups = [...this.#cleanups].reverse()
    this.#cleanups.clear()
    for (const cleanup of cleanups) cleanup()
    // Unset while the constructor runs, as it does here for a process that is already dead.
    this.#forget?.()
  }
}
