// Hypium has two kinds of deep equality, and neither is Node's. Both ignore an object's class.

import { rawOf } from '../../../arkui/state/observed.js'
import { has } from './release.js'
import { testChannel } from './suite.js'

type Fields = Record<PropertyKey, unknown>

/** Such as `Array` or `Date`. */
export const typeOf = (value: unknown): string =>
  Object.prototype.toString.call(rawOf(value)).slice('[object '.length, -1)

const enumerableKeys = (value: object) =>
  Reflect.ownKeys(value).filter((key) => Object.prototype.propertyIsEnumerable.call(value, key))

type Equality = (a: unknown, b: unknown) => boolean

const sameItems = (a: unknown[], b: unknown[], equals: Equality) =>
  a.length === b.length && [...a].every((item, at) => equals(item, b[at]))

function sameFields(a: Fields, b: Fields, equals: Equality): boolean {
  const keys = enumerableKeys(a)
  return (
    keys.length === enumerableKeys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && equals(a[key], b[key]))
  )
}

/** Keys that are objects pair up only at the same position. A missing key reads as `undefined`. */
function sameEntries(a: Map<unknown, unknown>, b: Map<unknown, unknown>): boolean {
  const agreeOn = (keys: unknown[], partners: unknown[]) =>
    keys.every((key, at) =>
      deepEquals(a.get(key), b.get(deepEquals(key, partners[at]) ? partners[at] : key)),
    )
  const keysOfA = [...a.keys()]
  const keysOfB = [...b.keys()]
  return a.size === b.size && agreeOn(keysOfA, keysOfB) && agreeOn(keysOfB, keysOfA)
}

function sameMembers(a: Set<unknown>, b: Set<unknown>): boolean {
  const covers = (whole: unknown[], part: unknown[]) =>
    part.every((wanted) => whole.some((member) => deepEquals(wanted, member)))
  return a.size === b.size && covers([...b], [...a]) && covers([...a], [...b])
}

const sameFlags = (a: RegExp, b: RegExp) =>
  a.global === b.global && a.multiline === b.multiline && a.ignoreCase === b.ignoreCase

const sameTime = (a: Date, b: Date) => a.getTime() === b.getTime()

const BY_TYPE: Record<string, (a: never, b: never) => boolean> = {
  Array: (a: unknown[], b: unknown[]) => sameItems(a, b, deepEquals),
  ArrayBuffer: (a: ArrayBuffer, b: ArrayBuffer) => Buffer.from(a).equals(Buffer.from(b)),
  Date: sameTime,
  Error: (a: Error, b: Error) => a.message === b.message,
  Map: sameEntries,
  Promise: () => false,
  RegExp: (a: RegExp, b: RegExp) => a.source === b.source && sameFlags(a, b),
  Set: sameMembers,
}

/** As jsunit's assertDeepEquals.js has it, where 0 is not -0. */
export function deepEquals(left: unknown, right: unknown): boolean {
  const a = rawOf(left)
  const b = rawOf(right)
  if (Number.isNaN(a) && has(testChannel().release, 'nanDiffers')) return false
  if (Object.is(a, b)) return true
  if (!isObject(a) || !isObject(b) || typeOf(a) !== typeOf(b)) return false
  return BY_TYPE[typeOf(a)]?.(a as never, b as never) ?? sameFields(a, b, deepEquals)
}

/** As jsunit's MockKit.js has it, where a map, a set or an error equals only itself. */
export function argumentEquals(left: unknown, right: unknown): boolean {
  const a = rawOf(left)
  const b = rawOf(right)
  if (a === b) return true
  if (typeOf(a) !== typeOf(b)) return false
  switch (typeOf(a)) {
    case 'Array':
      return sameItems(a as unknown[], b as unknown[], argumentEquals)
    case 'Object':
      return sameFields(a as Fields, b as Fields, argumentEquals)
    case 'Date':
      return sameTime(a as Date, b as Date)
    case 'RegExp':
      return (a as RegExp).toString() === (b as RegExp).toString()
    default:
      return false
  }
}

export const isObject = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null
