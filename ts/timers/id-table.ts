/** An id is `generation * KEYS + key`, which fills the 53 bits of a safe integer. */
const KEYS = 2 ** 26
const GENERATIONS = 2 ** 27

export const keyOf = (id: number): number => id & (KEYS - 1)

function doubled(array: Uint32Array): Uint32Array<ArrayBuffer> {
  const larger = new Uint32Array(array.length * 2)
  larger.set(array)
  return larger
}

/** Issues ids that never repeat, each standing for a small key that is reused. */
export class IdTable {
  /** By key. A generation is odd while its id is open, and even once it is closed. */
  #generations = new Uint32Array(64)
  #keysMade = 0
  #spareKeys = new Uint32Array(64)
  #spareCount = 0
  #size = 0

  /** How many ids are open. */
  get size(): number {
    return this.#size
  }

  /** How many more can be opened. */
  get room(): number {
    return KEYS - this.#keysMade + this.#spareCount
  }

  open(): number {
    const key = this.#spareCount > 0 ? this.#spareKeys[--this.#spareCount]! : this.#makeKey()
    this.#size++
    return ++this.#generations[key]! * KEYS + key
  }

  isOpen(id: number): boolean {
    const key = keyOf(id)
    const generation = this.#generations[key] ?? 0
    return (generation & 1) === 1 && generation * KEYS + key === id
  }

  /** Closes the open id of `key`, and returns it. */
  close(key: number): number {
    this.#size--
    return this.#generations[key]!++ * KEYS + key
  }

  /** Lets a closed key be used again, unless it has run out of generations. */
  recycle(key: number): void {
    if (this.#generations[key] === GENERATIONS) return
    if (this.#spareCount === this.#spareKeys.length) this.#spareKeys = doubled(this.#spareKeys)
    this.#spareKeys[this.#spareCount++] = key
  }

  #makeKey(): number {
    if (this.#keysMade === this.#generations.length) this.#generations = doubled(this.#generations)
    return this.#keysMade++
  }
}
