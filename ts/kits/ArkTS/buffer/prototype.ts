// The platform's buffers are Node's, with one more prototype in front. The host's stay as they are.

import { Buffer } from 'node:buffer'

import { readOnly, translating } from './errors.js'

type Method = (this: Buffer, ...args: unknown[]) => unknown

const hostPrototype = Buffer.prototype as Record<string, unknown>
let prototype: object | undefined

/** The platform takes null for an argument left out. */
export const withoutNulls = (args: unknown[]): unknown[] => args.map((each) => each ?? undefined)

function wrap(method: Method): Method {
  return function (...args) {
    const result = translating(() => method.apply(this, withoutNulls(args)))
    return Buffer.isBuffer(result) ? adopt(result) : result
  }
}

function makePrototype(): object {
  const made = Object.create(hostPrototype) as object
  for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(hostPrototype)))
    if (typeof value === 'function' && name !== 'constructor')
      Object.defineProperty(made, name, {
        value: wrap(value as Method),
        writable: true,
        configurable: true,
      })
  for (const name of ['length', 'buffer', 'byteOffset'])
    Object.defineProperty(made, name, {
      ...Object.getOwnPropertyDescriptor(Object.getPrototypeOf(Uint8Array.prototype), name),
      set() {
        throw readOnly(name)
      },
    })
  return made
}

/** Turns a buffer that nothing else holds into one of the platform's. */
export function adopt(buffer: Buffer): Buffer {
  prototype ??= makePrototype()
  return Object.setPrototypeOf(buffer, prototype) as Buffer
}
