import { checkCallable, wrongType } from './checks.js'

/** A plain property holds the entries, so that a state variable can observe and copy them. */
export class HashMap<K, V> {
  protected map = new Map<K, V>()

  get length(): number {
    return this.map.size
  }

  isEmpty(): boolean {
    return this.length === 0
  }

  hasKey(key: K): boolean {
    return this.map.has(key)
  }

  hasValue(value: V): boolean {
    return [...this.map.values()].includes(value)
  }

  get(key: K): V | undefined {
    return this.map.get(key)
  }

  set(key: K, value: V): this {
    this.map.set(key, value)
    return this
  }

  setAll(other: Iterable<[K, V]>): void {
    for (const [key, value] of this.entriesOf(other)) this.set(key, value)
  }

  replace(key: K, value: V): boolean {
    return this.hasKey(key) && Boolean(this.set(key, value))
  }

  remove(key: K): V | undefined {
    const value = this.get(key)
    this.map.delete(key)
    return value
  }

  clear(): void {
    this.map.clear()
  }

  entries(): IterableIterator<[K, V]> {
    return this.map.entries()
  }

  keys(): IterableIterator<K> {
    return Array.from(this, ([key]) => key).values()
  }

  values(): IterableIterator<V> {
    return Array.from(this, ([, value]) => value).values()
  }

  forEach(callback: (value: V, key: K, map: this) => void, self?: unknown): void {
    checkCallable(callback)
    for (const [key, value] of this) callback.call(self, value, key, this)
  }

  [Symbol.iterator](): IterableIterator<[K, V]> {
    return this.entries()
  }

  protected entriesOf(other: Iterable<[K, V]>): [K, V][] {
    const entries = Symbol.iterator in Object(other) ? [...other] : undefined
    if (entries?.every(Array.isArray)) return entries
    throw wrongType('map', this.constructor.name, other)
  }
}

/** A set that is the keys of a map. */
export abstract class KeySet<T> {
  protected members: HashMap<T, T> = new HashMap()

  get length(): number {
    return this.members.length
  }

  isEmpty(): boolean {
    return this.length === 0
  }

  has(item: T): boolean {
    return this.members.hasKey(item)
  }

  add(item: T): boolean {
    return !this.has(item) && Boolean(this.members.set(item, item))
  }

  clear(): void {
    this.members.clear()
  }

  entries(): IterableIterator<[T, T]> {
    return this.members.entries()
  }

  values(): IterableIterator<T> {
    return this.members.values()
  }

  forEach(callback: (item: T, key: T, set: this) => void, self?: unknown): void {
    checkCallable(callback)
    for (const item of this) callback.call(self, item, item, this)
  }

  [Symbol.iterator](): IterableIterator<T> {
    return this.values()
  }
}

export class HashSet<T> extends KeySet<T> {
  remove(item: T): boolean {
    const had = this.has(item)
    this.members.remove(item)
    return had
  }
}
