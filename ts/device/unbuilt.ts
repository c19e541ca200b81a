import { notSupported } from './business-error.js'
import { type Given, GivenExports } from './given-exports.js'
import { processInScope } from './process.js'

/**
 * Throws error 801 for a part of the platform that ohkits lacks, and notes it on the device.
 * `specifier` is the import that leads to it, and `advice` says what else would help.
 */
export function notBuilt(name: string, specifier?: string, advice?: string): never {
  processInScope()?.device.unbuiltUsed.emit(name)
  const module = specifier === undefined ? 'specifier' : `'${specifier}'`
  throw notSupported(
    `ohkits does not provide ${name}. A test can mock its module with ` +
      `device.mock(${module}, { … }) or in src/mock/mock-config.json5.` +
      (advice ? ` ${advice}` : ''),
  )
}

const names = new WeakMap<object, string>()

/** Notes that a value only stands in for `name`. */
export function markUnbuilt<Value extends object>(value: Value, name: string): Value {
  names.set(value, name)
  return value
}

/** The name that a value stands in for, or undefined if it is the real thing. */
export function unbuiltName(value: unknown): string | undefined {
  return names.get(value as object)
}

/**
 * A file that Node loads is shared by all devices, so no mock can be bound into it. Its stand-ins
 * look for one on the device in scope, each time that they are used.
 */
function mockOf(name: string, specifier?: string): Given | undefined {
  if (specifier === undefined) return undefined
  const given = processInScope()?.device.service(GivenExports).find(name, specifier)
  return given && unbuiltName(given.value) === undefined ? given : undefined
}

/** Stands in for a platform function that ohkits lacks. */
export function unbuiltFunction(
  name: string,
  specifier?: string,
  advice?: string,
): (...args: unknown[]) => unknown {
  return markUnbuilt((...args: unknown[]): unknown => {
    const { owner, value } = mockOf(name, specifier) ?? {}
    return typeof value === 'function'
      ? value.apply(owner, args)
      : notBuilt(name, specifier, advice)
  }, name)
}

/** Stands in for the getter of a property that ohkits lacks. */
export function unbuiltGetter(name: string, specifier?: string): () => unknown {
  return markUnbuilt(() => (mockOf(name, specifier) ?? notBuilt(name, specifier)).value, name)
}

/** Stands in for `new` of a class that ohkits lacks. */
export function constructUnbuilt(
  name: string,
  specifier: string | undefined,
  args: unknown[],
  advice?: string,
): object {
  const { value } = mockOf(name, specifier) ?? {}
  if (typeof value !== 'function') notBuilt(name, specifier, advice)
  return Reflect.construct(value, args) as object
}

/** What code looks for on any value, to tell what it is. */
const PROBES = ['then', 'toJSON', 'prototype', '__esModule']

/**
 * Stands in for something whose members are unknown, such as a native library. It can be imported,
 * passed around and extended, and each member is equal to itself until a test replaces it. Calling
 * it, or anything reached through it, or using it as a value, throws 801.
 */
export function unbuiltValue(name: string, specifier?: string, advice?: string): object {
  const fail = () => notBuilt(name, specifier, advice)
  const members = new Map<PropertyKey, unknown>([[Symbol.toPrimitive, fail]])
  const standIn: object = new Proxy(function () {}, {
    apply: (_, __, args: unknown[]) => unbuiltFunction(name, specifier, advice)(...args),
    construct: (_, args: unknown[]) => constructUnbuilt(name, specifier, args, advice),
    get(target, member) {
      if (typeof member === 'symbol' || PROBES.includes(member))
        return members.get(member) ?? (Reflect.get(target, member) as unknown)
      const mock = mockOf(`${name}.${member}`, specifier)
      if (mock) return mock.value
      if (!members.has(member))
        members.set(member, unbuiltValue(`${name}.${member}`, specifier, advice))
      return members.get(member)
    },
    set(target, member, value, receiver) {
      // A subclass that sets a static member keeps it to itself.
      if (receiver !== standIn) return Reflect.set(target, member, value, receiver)
      members.set(member, value)
      return true
    },
  })
  return markUnbuilt(standIn, name)
}
