import { HashMap } from './keyed.js'

/** A map that keeps its keys in the order of `compare`, and equal ones in order of arrival. */
export abstract class SortedMap<K, V> extends HashMap<K, V> {
  protected order: K[] = []

  override hasKey(key: K): boolean {
    return this.map.has(this.heldAs(key))
  }

  override get(key: K): V | undefined {
    return this.map.get(this.heldAs(key))
  }

  override set(key: K, value: V): this {
    const held = this.heldAs(key)
    if (!this.map.has(held)) this.order.splice(this.firstAfter(held), 0, held)
    return super.set(held, value)
  }

  override remove(key: K): V | undefined {
    const index = this.positionOf(key)
    return index < 0 ? undefined : this.takeAt(index)
  }

  override clear(): void {
    super.clear()
    this.order = []
  }

  override entries(): IterableIterator<[K, V]> {
    return this.order.map((key): [K, V] => [key, this.map.get(key) as V]).values()
  }

  protected abstract compare(a: K, b: K): number

  /** The key under which the map holds, or would hold, `key`. */
  protected heldAs(key: K): K {
    return key
  }

  protected positionOf(key: K): number {
    const held = this.heldAs(key)
    if (!this.map.has(held)) return -1
    const index = this.order.indexOf(held, this.firstNotBefore(held))
    // A search misses NaN, and a key that has changed since it was placed.
    return index >= 0 ? index : this.order.findIndex((each) => Object.is(each, held))
  }

  protected takeAt(index: number): V | undefined {
    const [key] = this.order.splice(index, 1) as [K]
    const value = this.map.get(key)
    this.map.delete(key)
    return value
  }

  protected firstNotBefore(key: K): number {
    return this.firstWhere((each) => this.compare(each, key) >= 0)
  }

  protected firstAfter(key: K): number {
    return this.firstWhere((each) => this.compare(each, key) > 0)
  }

  private firstWhere(isReached: (key: K) => boolean): number {
    let [low, high] = [0, this.order.length]
    while (low < high) {
      const middle = (low + high) >>> 1
      if (isReached(this.order[middle] as K)) high = middle
      else low = middle + 1
    }
    return low
  }
}
