import { checkCallable } from './checks.js'
import { HashSet } from './keyed.js'
import { SortedMap } from './sorted-map.js'

/** Says whether `a` comes first, or gives a number as for `Array.prototype.sort`. */
type Comparator<K> = (a: K, b: K) => boolean | number

/** Null and undefined come last, and numbers come before strings. */
function rankOf(key: unknown): number {
  if (key === undefined) return 3
  if (key === null) return 2
  return typeof key === 'number' ? 0 : 1
}

const ascending = <K>(a: K, b: K) => (rankOf(a) === rankOf(b) ? a < b : rankOf(a) < rankOf(b))

export class TreeMap<K, V> extends SortedMap<K, V> {
  private readonly comparator: Comparator<K> | undefined

  constructor(comparator?: Comparator<K>) {
    super()
    this.comparator = comparator ?? undefined
    if (this.comparator !== undefined) checkCallable(comparator, 'comparator')
  }

  getFirstKey(): K | undefined {
    return this.order[0]
  }

  getLastKey(): K | undefined {
    return this.order.at(-1)
  }

  getLowerKey(key: K): K | undefined {
    return this.order[this.firstNotBefore(key) - 1]
  }

  getHigherKey(key: K): K | undefined {
    return this.order[this.firstAfter(key)]
  }

  protected compare(a: K, b: K): number {
    if (a === b) return 0
    const isMissing = [a, b].some((key) => key === undefined || key === null)
    const comparator = (!isMissing && this.comparator) || ascending
    const answer = comparator(a, b)
    return typeof answer === 'number' ? answer : Number(comparator(b, a)) - Number(answer)
  }

  /** Keys that a comparator cannot tell apart are one key. */
  protected override heldAs(key: K): K {
    if (!this.comparator || this.map.has(key)) return key
    const index = this.firstNotBefore(key)
    const nearest = this.order[index] as K
    return index < this.length && this.compare(nearest, key) === 0 ? nearest : key
  }
}

export class TreeSet<T> extends HashSet<T> {
  protected override members: TreeMap<T, T>

  constructor(comparator?: Comparator<T>) {
    super()
    this.members = new TreeMap(comparator)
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
