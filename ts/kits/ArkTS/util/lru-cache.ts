import { parameterError } from '../../../device/business-error.js'

const DEFAULT_CAPACITY = 64

export class LRUCache<Key, Value> {
  /** The least recently used first. */
  readonly #entries = new Map<Key, Value>()
  readonly #counts = { put: 0, match: 0, miss: 0, create: 0, removal: 0 }
  #capacity = 0
  protected readonly label: string = 'LRUCache'

  constructor(capacity?: number) {
    this.updateCapacity(capacity ?? DEFAULT_CAPACITY)
  }

  get length(): number {
    return this.#entries.size
  }

  updateCapacity(capacity: number): void {
    if (!Number.isInteger(capacity) || capacity <= 0)
      throw parameterError('The capacity must be a positive integer.')
    this.#capacity = capacity
    this.#trim()
  }

  get(key: Key): Value | undefined {
    const isHit = this.#entries.has(key)
    const value = isHit ? this.#entries.get(key) : this.createDefault(key)
    this.#counts[isHit ? 'match' : 'miss']++
    if (value === undefined) return value
    if (!isHit) this.#counts.create++
    this.#touch(key, value)
    return value
  }

  put(key: Key, value: Value): Value {
    const old = this.#entries.get(key)
    this.#counts.put++
    this.#touch(key, value)
    if (old !== undefined) this.afterRemoval(false, key, old, value)
    return value
  }

  remove(key: Key): Value | undefined {
    const value = this.#entries.get(key)
    if (this.#entries.delete(key)) this.afterRemoval(false, key, value as Value, null)
    return value
  }

  toString(): string {
    const { match, miss } = this.#counts
    const hitRate = match === 0 ? 0 : (100 * match) / (match + miss)
    return `${this.label}[ maxSize = ${this.#capacity}, hits = ${match}, misses = ${miss}, hitRate = ${hitRate}% ]`
  }

  /** For a subclass to override. */
  afterRemoval(_isEvict: boolean, _key: Key, _value: Value, _newValue: Value | null): void {}

  /** For a subclass to override. */
  createDefault(_key: Key): Value | undefined {
    return undefined
  }

  /** Counts as a use of the key. */
  contains(key: Key): boolean {
    const isHit = this.#entries.has(key)
    this.#counts[isHit ? 'match' : 'miss']++
    if (isHit) this.#touch(key, this.#entries.get(key) as Value)
    return isHit
  }

  /** The platform tells `afterRemoval` once, with all the keys and all the values. */
  clear(): void {
    const [keys, values] = [this.keys(), this.values()]
    this.#entries.clear()
    this.afterRemoval(false, keys as Key, values as Value, null)
  }

  isEmpty = (): boolean => this.length === 0
  keys = (): Key[] => [...this.#entries.keys()]
  values = (): Value[] => [...this.#entries.values()]
  entries = (): IterableIterator<[Key, Value]> => this.#entries.entries()
  getCapacity = (): number => this.#capacity
  getPutCount = (): number => this.#counts.put
  getMatchCount = (): number => this.#counts.match
  getMissCount = (): number => this.#counts.miss
  getCreateCount = (): number => this.#counts.create
  getRemovalCount = (): number => this.#counts.removal;

  [Symbol.iterator](): IterableIterator<[Key, Value]> {
    return this.entries()
  }

  #touch(key: Key, value: Value): void {
    this.#entries.delete(key)
    this.#entries.set(key, value)
    this.#trim()
  }

  #trim(): void {
    for (const [key, value] of this.#entries) {
      if (this.length <= this.#capacity) return
      this.#entries.delete(key)
      this.#counts.removal++
      this.afterRemoval(true, key, value, null)
    }
  }
}

/** The older name of `LRUCache`. */
export class LruBuffer<Key, Value> extends LRUCache<Key, Value> {
  protected override readonly label = 'Lrubuffer'
}
