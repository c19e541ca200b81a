// The containers that keep their keys in an array, so that an entry also has an index.
import { checkIndex, checkInteger, outOfRange, wrongType } from './checks.js'
import { KeySet } from './keyed.js'
import { SortedMap } from './sorted-map.js'

const INITIAL_CAPACITY = 8

/** The platform's hash of an integer or a string. Its hash of other keys is not predictable. */
function hashOf(key: unknown): number {
  if (typeof key === 'number') return key | 0
  if (typeof key !== 'string') return 0
  let hash = 0
  for (let at = 0; at < key.length; at++) hash = (Math.imul(hash, 31) + key.charCodeAt(at)) | 0
  return hash
}

abstract class IndexedMap<K, V> extends SortedMap<K, V> {
  getIndexOfKey(key: K): number {
    return this.positionOf(key)
  }

  getIndexOfValue(value: V): number {
    return [...this.values()].indexOf(value)
  }

  getValueAt(index: number): V {
    return this.map.get(this.keyAt(index)) as V
  }

  override toString(): string {
    return Array.from(this, ([key, value]) => `${String(key)}:${String(value)}`).join()
  }

  protected keyAt(index: number): K {
    return this.order[checkIndex(index, this.length)] as K
  }

  protected hasIndex(index: number): boolean {
    return checkInteger('index', index) >= 0 && index < this.length
  }
}

export class LightWeightMap<K, V> extends IndexedMap<K, V> {
  hasAll(other: LightWeightMap<K, V>): boolean {
    return this.entriesOf(other).every(
      ([key, value]) => this.hasKey(key) && this.get(key) === value,
    )
  }

  /** The storage grows by itself. */
  increaseCapacityTo(capacity: number): void {
    checkInteger('minimumCapacity', capacity)
  }

  getKeyAt(index: number): K {
    return this.keyAt(index)
  }

  setValueAt(index: number, value: V): boolean {
    return this.replace(this.keyAt(index), value)
  }

  removeAt(index: number): boolean {
    if (!this.hasIndex(index)) return false
    this.takeAt(index)
    return true
  }

  protected compare(a: K, b: K): number {
    return hashOf(a) - hashOf(b)
  }
}

export class PlainArray<T> extends IndexedMap<number, T> {
  add(key: number, value: T): void {
    this.set(key, value)
  }

  has(key: number): boolean {
    return this.hasKey(key)
  }

  clone(): PlainArray<T> {
    const clone = new PlainArray<T>()
    clone.setAll(this)
    return clone
  }

  getKeyAt(index: number): number | undefined {
    return this.order[checkInteger('index', index)]
  }

  setValueAt(index: number, value: T): void {
    this.set(this.keyAt(index), value)
  }

  removeAt(index: number): T | undefined {
    return this.hasIndex(index) ? this.takeAt(index) : undefined
  }

  /** Gives how many were removed, which is fewer than `size` at the end. */
  removeRangeFrom(index: number, size: number): number {
    checkInteger('index', index)
    checkInteger('size', size)
    checkIndex(index, this.length)
    if (size < 1) throw outOfRange('size', '> 0', size)
    const keys = this.order.splice(index, size)
    for (const key of keys) this.map.delete(key)
    return keys.length
  }

  protected compare(a: number, b: number): number {
    return a - b
  }

  protected override heldAs(key: number): number {
    return checkInteger('key', key)
  }
}

function checkSet<T>(set: LightWeightSet<T>): T[] {
  if (set instanceof LightWeightSet) return set.toArray()
  throw wrongType('set', 'LightWeightSet', set)
}

export class LightWeightSet<T> extends KeySet<T> {
  protected override members = new LightWeightMap<T, T>()
  private reserved = INITIAL_CAPACITY

  /** Whether any was new. */
  addAll(other: LightWeightSet<T>): boolean {
    return checkSet(other)
      .map((item) => this.add(item))
      .includes(true)
  }

  hasAll(other: LightWeightSet<T>): boolean {
    return checkSet(other).every((item) => this.has(item))
  }

  equal(other: unknown): boolean {
    const items: unknown = other instanceof LightWeightSet ? other.toArray() : other
    return (
      Array.isArray(items) &&
      items.length === this.length &&
      this.toArray().every((item, index) => item === items[index])
    )
  }

  increaseCapacityTo(capacity: number): void {
    const current = Math.max(this.reserved, this.length)
    if (checkInteger('minimumCapacity', capacity) <= current)
      throw outOfRange('minimumCapacity', `> ${current}`, capacity)
    this.reserved = capacity
  }

  getIndexOf(item: T): number {
    return this.members.getIndexOfKey(item)
  }

  getValueAt(index: number): T | undefined {
    const isHeld = checkInteger('index', index) >= 0 && index < this.length
    return isHeld ? this.members.getKeyAt(index) : undefined
  }

  remove(item: T): T | undefined {
    return this.members.remove(item)
  }

  removeAt(index: number): boolean {
    return this.members.removeAt(index)
  }

  toArray(): T[] {
    return [...this]
  }

  override toString(): string {
    return this.toArray().join()
  }
}
