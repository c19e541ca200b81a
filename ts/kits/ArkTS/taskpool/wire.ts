// Values on their way between threads. Structured cloning does the copying, and what it would lose
// or refuse is taken out first, and a mark left in its place.

import { types } from 'node:util'

import { rawOf } from '../../../arkui/state/observed.js'
import { BusinessError } from '../../../device/business-error.js'

type Entry = [key: unknown, value: unknown]

export interface Packet<Mark> {
  value: unknown
  /** By the empty object that holds its place. */
  marks: Map<object, Mark>
  errors: Map<Error, { code: unknown; isBusiness: boolean }>
}

export const isObject = (value: unknown): value is object =>
  (typeof value === 'object' && value !== null) || typeof value === 'function'

const isClonedAsIs = (value: object) =>
  types.isAnyArrayBuffer(value) ||
  ArrayBuffer.isView(value) ||
  types.isDate(value) ||
  types.isRegExp(value) ||
  types.isBoxedPrimitive(value)

export const SHAPES = { Array, Map, Set, Object }
export type Shape = keyof typeof SHAPES

export function shapeOf(value: object): Shape {
  if (Array.isArray(value)) return 'Array'
  if (value instanceof Map) return 'Map'
  return value instanceof Set ? 'Set' : 'Object'
}

/** Whether a copy of it is as good as itself. */
export function isData(value: object): boolean {
  if (isClonedAsIs(value) || value instanceof Error || shapeOf(value) !== 'Object') return true
  const prototype: unknown = Object.getPrototypeOf(value)
  return (
    (prototype === Object.prototype || prototype === null) &&
    Object.values(Object.getOwnPropertyDescriptors(value)).every((field) => 'value' in field)
  )
}

export function entriesOf(value: object): Entry[] {
  if (value instanceof Map) return [...Map.prototype.entries.call(value)]
  if (value instanceof Set) return [...Set.prototype.entries.call(value)]
  return Object.entries(value)
}

/** It goes round a subclass's own methods, and round setters such as `__proto__`. */
export function setEntry(target: object, key: unknown, value: unknown): void {
  if (target instanceof Map) Map.prototype.set.call(target, key, value)
  else if (target instanceof Set) Set.prototype.add.call(target, value)
  else if (Object.hasOwn(target, key as string)) Reflect.set(target, key as string, value)
  else
    Reflect.defineProperty(target, key as string, {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    })
}

/** Copies the containers in `root`, as far as `replace` gives nothing else for them. */
function rebuild(root: unknown, replace: (value: object) => unknown): unknown {
  const copies = new Map<object, unknown>()
  const copy = (given: unknown): unknown => {
    const value = rawOf(given)
    if (typeof value === 'symbol') throw new TypeError('A symbol cannot be copied.')
    if (!isObject(value)) return value
    if (copies.has(value)) return copies.get(value)
    const replacement = replace(value)
    const twin = replacement ?? new (SHAPES[shapeOf(value)] as new () => object)()
    copies.set(value, twin)
    if (twin !== replacement)
      for (const [key, item] of entriesOf(value)) setEntry(twin, copy(key), copy(item))
    return twin
  }
  return copy(root)
}

/** `buffers` gains those that could be transferred with the packet. */
export function pack<Mark>(
  root: unknown,
  markOf: (value: object) => Mark | undefined,
  buffers = new Set<ArrayBuffer>(),
): Packet<Mark> {
  const { marks, errors }: Omit<Packet<Mark>, 'value'> = { marks: new Map(), errors: new Map() }
  const replace = (value: object) => {
    const mark = markOf(value)
    if (mark !== undefined) {
      const placeholder = {}
      marks.set(placeholder, mark)
      return placeholder
    }
    if (isClonedAsIs(value)) {
      const buffer = ArrayBuffer.isView(value) && !Buffer.isBuffer(value) ? value.buffer : value
      if (buffer instanceof ArrayBuffer) buffers.add(buffer)
      return value
    }
    if (value instanceof Error) {
      const { code } = value as BusinessError
      errors.set(value, { code, isBusiness: value instanceof BusinessError })
      return value
    }
    if (typeof value === 'function')
      throw new TypeError('A function must be @Sendable or @Concurrent to be sent.')
    if (value instanceof Promise || (Symbol.iterator in value && shapeOf(value) === 'Object'))
      throw new TypeError(`A ${value.constructor.name} cannot be copied.`)
    return undefined
  }
  return { value: rebuild(root, replace), marks, errors }
}

export function unpack<Mark>(
  { value: root, marks, errors }: Packet<Mark>,
  revive: (mark: Mark) => unknown,
): unknown {
  for (const [error, { code, isBusiness }] of errors) {
    if (isBusiness) Object.setPrototypeOf(error, BusinessError.prototype)
    if (code !== undefined) Object.assign(error, { code })
  }
  if (marks.size === 0) return root
  return rebuild(root, (value) => {
    if (marks.has(value)) return revive(marks.get(value)!)
    return isClonedAsIs(value) || value instanceof Error ? value : undefined
  })
}
