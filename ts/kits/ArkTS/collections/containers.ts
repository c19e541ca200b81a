import { parameterError } from '../../../device/business-error.js'
import { ADDS, checkLength, guard, INDEXED, ITERATION, READS, VISITS, WRITES } from './guards.js'
import { checkMembers } from './members.js'

class SharedArray<T> extends Array<T> {
  /** A lone number is a member, not a length. */
  constructor(...items: T[]) {
    checkMembers(items)
    super()
    Object.assign(this, items)
  }

  /** The built-in methods make their results from a length. */
  static override get [Symbol.species](): ArrayConstructor {
    return ofLength as unknown as ArrayConstructor
  }

  static create<T>(length: number, value: T): SharedArray<T> {
    checkLength(length)
    return ofLength<T>(length).fill(value)
  }

  static override from<T, U = T>(
    items: Iterable<T> | ArrayLike<T>,
    map?: (value: T, index: number) => U,
    thisArg?: unknown,
  ): SharedArray<U> {
    if (items === undefined || items === null) throw parameterError('from takes an iterable.')
    if (map !== undefined && typeof map !== 'function')
      throw parameterError('The mapping must be a function.')
    const array = super.from(items, map as NonNullable<typeof map>, thisArg) as SharedArray<U>
    checkMembers(array)
    return array
  }

  static override of<T>(...items: T[]): SharedArray<T> {
    return this.from(items)
  }

  override map<U>(map: (value: T, index: number, array: T[]) => U, thisArg?: unknown): U[] {
    const mapped = super.map(map, thisArg)
    checkMembers(mapped)
    return mapped
  }

  shrinkTo(length: number): void {
    checkLength(length)
    this.length = Math.min(this.length, length)
  }

  extendTo(length: number, value: T): void {
    checkLength(length)
    const start = this.length
    this.length = Math.max(start, length)
    super.fill(value, start)
  }
}

function ofLength<T>(length: number): SharedArray<T> {
  const array = new SharedArray<T>()
  array.length = length
  return array
}

function checkIterable(items: unknown): void {
  if (items !== undefined && items !== null && !(Symbol.iterator in Object(items)))
    throw parameterError('The initial members must be iterable.')
}

class SharedMap<K, V> extends Map<K, V> {
  constructor(entries?: Iterable<readonly [K, V]> | null) {
    checkIterable(entries)
    super(entries)
  }
}

class SharedSet<T> extends Set<T> {
  constructor(values?: Iterable<T> | null) {
    checkIterable(values)
    super(values)
  }
}

const KEYED = { ...ITERATION, has: READS, forEach: VISITS, delete: WRITES, clear: WRITES }

type GuardedArray<T> = SharedArray<T>
const GuardedArray = guard('Array', SharedArray, {
  ...INDEXED,
  concat: { adds: (args) => args.flat() },
  extendTo: ADDS,
  fill: ADDS,
  pop: WRITES,
  push: ADDS,
  shift: WRITES,
  shrinkTo: WRITES,
  splice: ADDS,
  unshift: ADDS,
})

type GuardedMap<K, V> = SharedMap<K, V>
const GuardedMap = guard('Map', SharedMap, { ...KEYED, get: READS, set: ADDS })

type GuardedSet<T> = SharedSet<T>
const GuardedSet = guard('Set', SharedSet, { ...KEYED, add: ADDS })

export { GuardedArray as Array, GuardedMap as Map, GuardedSet as Set }
