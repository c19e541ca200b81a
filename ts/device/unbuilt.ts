import { notSupported } from './business-error.js'
import { processInScope } from './process.js'

/** Throws error 801 for a part of the platform that ohkits lacks, and notes it on the device. */
export function notBuilt(name: string): never {
  processInScope()?.device.unbuiltUsed.emit(name)
  throw notSupported(`ohkits does not provide ${name}.`)
}

/** Stands in for a platform function that ohkits lacks. */
export function unbuiltFunction(name: string): (...args: unknown[]) => never {
  return () => notBuilt(name)
}

type UnbuiltFunctions = Readonly<Record<string, ReturnType<typeof unbuiltFunction>>>

/** To destructure: each name taken from it is a function of `owner` that ohkits lacks. */
export function unbuiltMembers(owner: string): UnbuiltFunctions {
  return new Proxy({}, { get: (_, name) => unbuiltFunction(`${owner}.${String(name)}`) })
}

/** Gives an object the methods, separated by white space, that ohkits lacks. */
export function addUnbuiltMethods(target: object, owner: string, names: string): void {
  for (const name of names.trim().split(/\s+/)) {
    const value = unbuiltFunction(`${owner}.${name}`)
    Object.defineProperty(target, name, { value, writable: true, configurable: true })
  }
}

/** What code looks for on any value, to tell what it is. */
const PROBES = ['then', 'toJSON', 'prototype', '__esModule']

/**
 * Stands in for a module, class or enum that ohkits lacks. It can be imported, passed around and
 * extended. Calling it, or anything reached through it, or using it as a value, throws 801.
 */
export function unbuiltValue(name: string): object {
  const fail = () => notBuilt(name)
  return new Proxy(function () {}, {
    apply: fail,
    construct: fail,
    get(target, member) {
      if (member === Symbol.toPrimitive) return fail
      const isProbe = typeof member === 'symbol' || PROBES.includes(member)
      return isProbe ? (Reflect.get(target, member) as unknown) : unbuiltValue(`${name}.${member}`)
    },
  })
}
