import { parameterError } from '../../../device/business-error.js'
import { Map as SendableMap } from '../collections/index.js'

/** Unlike `util.LRUCache`, it keeps all its state in plain fields, which threads can share. */
export class SendableLruCache<Key, Value> {
  /** The least recently used first. */
  private readonly cache = new SendableMap<Key, Value>()
  private capacity = 0
  private puts = 0
  private matches = 0
  private misses = 0
  private removals = 0

  constructor(capacity = 64) {
    this.updateCapacity(capacity)
  }

  get length(): number {
    return this.cache.size
  }

  updateCapacity(capacity: number): void {
    if (!Number.isInteger(capacity) || capacity <= 0)
      throw parameterError('The capacity must be a positive integer.')
    this.capacity = capacity
    this.trim()
  }

  get(key: Key): Value | undefined {
    const value = this.cache.get(key)
    if (this.cache.has(key)) {
      this.matches++
      this.touch(key, value as Value)
    } else this.misses++
    return value
  }

  put(key: Key, value: Value): Value {
    this.puts++
    this.touch(key, value)
    this.trim()
    return value
  }

  remove(key: Key): Value | undefined {
    const value = this.cache.get(key)
    this.cache.delete(key)
    return value
  }

  contains(key: Key): boolean {
    return this.cache.has(key)
  }
  clear(): void {
    this.cache.clear()
  }
  isEmpty(): boolean {
    return this.length === 0
  }
  keys(): Key[] {
    return [...this.cache.keys()]
  }
  values(): Value[] {
    return [...this.cache.values()]
  }
  entries(): IterableIterator<[Key, Value]> {
    return this.cache.entries()
  }
  getCapacity(): number {
    return this.capacity
  }
  getPutCount(): number {
    return this.puts
  }
  getMatchCount(): number {
    return this.matches
  }
  getMissCount(): number {
    return this.misses
  }
  getRemoveCount(): number {
    return this.removals
  }
  /** It has no `createDefault` to make a value with. */
  getCreateCount(): number {
    return 0
  }

  toString(): string {
    const { capacity, matches, misses } = this
    const hitRate = matches === 0 ? 0 : (100 * matches) / (matches + misses)
    return `SendableLruCache[ maxSize = ${capacity}, hits = ${matches}, misses = ${misses}, hitRate = ${hitRate}% ]`
  }

  private touch(key: Key, value: Value): void {
    this.cache.delete(key)
    this.cache.set(key, value)
  }

  private trim(): void {
    for (const key of this.keys().slice(0, Math.max(this.length - this.capacity, 0))) {
      this.cache.delete(key)
      this.removals++
    }
  }
}
