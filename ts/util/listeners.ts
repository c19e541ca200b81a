/** The listeners to one event. */
export class Listeners<Args extends unknown[] = []> {
  readonly #all = new Set<(...args: Args) => void>()

  get size(): number {
    return this.#all.size
  }

  /** Adds a listener, and returns the function that removes it. */
  add(listener: (...args: Args) => void): () => void {
    this.#all.add(listener)
    return () => void this.#all.delete(listener)
  }

  emit(...args: Args): void {
    for (const listener of [...this.#all]) listener(...args)
  }
}
