type Before<K> = (a: K, b: K) => boolean

const ascending = <K>(a: K, b: K) => a < b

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
    for (const [key, value] of other) this.set(key, value)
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
    for (const [key, value] of this) callback.call(self, value, key, this)
  }

  [Symbol.iterator](): IterableIterator<[K, V]> {
    return this.entries()
  }
}

export class TreeMap<K, V> extends HashMap<K, V> {
  constructor(private readonly isBefore: Before<K> = ascending) {
    super()
  }

  override entries(): IterableIterator<[K, V]> {
    return [...this.map]
      .sort(([a], [b]) => Number(this.isBefore(b, a)) - Number(this.isBefore(a, b)))
      .values()
  }

  getFirstKey(): K | undefined {
    return [...this.keys()][0]
  }

  getLastKey(): K | undefined {
    return [...this.keys()].at(-1)
  }

  getLowerKey(key: K): K | undefined {
    return [...this.keys()].findLast((each) => each !== key && this.isBefore(each, key))
  }

  getHigherKey(key: K): K | undefined {
    return [...this.keys()].find((each) => each !== key && this.isBefore(key, each))
  }
}

export class HashSet<T> {
  protected members = new HashMap<T, T>()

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

  remove(item: T): boolean {
    const had = this.has(item)
    this.members.remove(item)
    return had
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
    for (const item of this) callback.call(self, item, item, this)
  }

  [Symbol.iterator](): IterableIterator<T> {
    return this.values()
  }
}

export class TreeSet<T> extends HashSet<T> {
  protected override members: TreeMap<T, T>

  constructor(isBefore?: Before<T>) {
    super()
    this.members = new TreeMap(isBefore)
  }

  getFirstValue(): T | undefined {
    return this.members.getFirstKey()
  }

  getLastValue(): T | undefined {
    return this.members.getLastKey()
  }

  getLowerValue(item: T): T | undefined {
    return this.members.getLowerKey(item)
  }

  getHigherValue(item: T): T | undefined {
    return this.members.getHigherKey(item)
  }

  popFirst(): T | undefined {
    return this.members.remove(this.getFirstValue() as T)
  }

  popLast(): T | undefined {
    return this.members.remove(this.getLastValue() as T)
  }
}
