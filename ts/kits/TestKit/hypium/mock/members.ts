import { isObject } from '../equality.js'

function* descriptorsOf(target: object | null): Generator<[string, PropertyDescriptor]> {
  if (target === null || target === Object.prototype || target === Function.prototype) return
  yield* Object.entries(Object.getOwnPropertyDescriptors(target))
  yield* descriptorsOf(Object.getPrototypeOf(target) as object | null)
}

/** The name under which an object has a function. Getters, which may throw, are tried last. */
export function keyOf(target: object, method: unknown): string | undefined {
  const members = [...descriptorsOf(target)]
  const isIt = (key: string) => Reflect.get(target, key) === method
  const member =
    members.findLast(([key, { value }]) => value === method && isIt(key)) ??
    members.find(([key, descriptor]) => descriptor.get && isIt(key))
  return member?.[0]
}

export function requireTarget(target: unknown, caller: string): void {
  if (!isObject(target) && typeof target !== 'function')
    throw new TypeError(`${caller}() takes an object or a class.`)
}

/** A member that a kit has replaced. */
export interface Replacement {
  target: object
  key: PropertyKey
  undo(): void
  /** Set on what early releases keep of a member that `ignoreMock` has put back. */
  isIgnored?: boolean
}

/** Works on a module's exports too, which cannot be assigned to. */
export function replaceMethod(target: object, key: PropertyKey, value: unknown): Replacement {
  const before = Object.getOwnPropertyDescriptor(target, key)
  const attributes = before?.configurable === false ? {} : { writable: true, configurable: true }
  Object.defineProperty(target, key, { value, ...attributes })
  const undo = () =>
    void (before ? Object.defineProperty(target, key, before) : Reflect.deleteProperty(target, key))
  return { target, key, undo }
}

/** Assigns, so that setters and state variables see the change. */
export function replaceValue(target: object, key: PropertyKey, value: unknown): Replacement {
  const members = target as Record<PropertyKey, unknown>
  const before = members[key]
  members[key] = value
  return {
    target,
    key,
    undo: () => {
      members[key] = before
    },
  }
}
