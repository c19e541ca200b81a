import { isObject } from './observed.js'

type Class = new () => unknown

const TYPES = Symbol('types')

interface Typed {
  [TYPES]?: ReadonlyMap<string, Class>
}

/** Names the class of a property, or of the items in it, which its stored form does not keep. */
export const Type =
  (type: Class): PropertyDecorator =>
  (prototype: Typed, name) => {
    prototype[TYPES] = new Map([...(prototype[TYPES] ?? []), [String(name), type]])
  }

function revive(saved: unknown, type: Class | undefined, initial?: unknown): unknown {
  if (!isObject(saved) || saved instanceof Date) return saved
  const item = (each: unknown) => revive(each, type)
  if (Array.isArray(saved)) return saved.map(item)
  if (saved instanceof Set) return new Set([...saved].map(item))
  if (saved instanceof Map) return new Map([...saved].map(([key, each]) => [key, item(each)]))
  if (type) return restore(new type() as object, saved)
  // With no `@Type`, the default value is all that tells the class.
  if (!isObject(initial) || Symbol.iterator in initial || initial instanceof Date) return saved
  const prototype = Object.getPrototypeOf(initial) as object | null
  const isPlain = prototype === null || Object.getPrototypeOf(prototype) === null
  return isPlain ? saved : restore(initial, saved)
}

/** Puts stored data into a new object. A property that was not stored keeps its default. */
export function restore(target: object, saved: object): object {
  if (Symbol.iterator in saved || saved instanceof Date) return saved
  const types = (target as Typed)[TYPES]
  for (const [name, value] of Object.entries(saved))
    if (name !== '__proto__')
      Reflect.set(target, name, revive(value, types?.get(name), Reflect.get(target, name)))
  return target
}
