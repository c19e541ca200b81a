import { BusinessError, PARAMETER_ERROR } from '../../../device/business-error.js'

const OUT_OF_RANGE = 10200001
const EMPTY = 10200010
const NOT_BOUND = 10200011

const guarded = new WeakSet<object>()

export function wrongType(name: string, expected: string, value: unknown): BusinessError {
  return new BusinessError(
    PARAMETER_ERROR,
    `The type of "${name}" must be ${expected}. Received value is: ${String(value)}`,
  )
}

export function outOfRange(name: string, rule: string, value: number): BusinessError {
  return new BusinessError(
    OUT_OF_RANGE,
    `The value of "${name}" is out of range. It must be ${rule}. Received value is: ${value}`,
  )
}

export function checkInteger(name: string, value: number): number {
  if (!Number.isInteger(value)) throw wrongType(name, 'small integer', value)
  return value
}

export function checkNumber(name: string, value: number): void {
  if (typeof value !== 'number') throw wrongType(name, 'number', value)
}

export function checkCallable(value: unknown, name = 'callbackfn'): void {
  if (typeof value !== 'function') throw wrongType(name, 'callable', value)
}

export function checkWithin(name: string, value: number, least: number, most: number): number {
  if (checkInteger(name, value) >= least && value <= most) return value
  if (most < 0) throw new BusinessError(OUT_OF_RANGE, 'Container is empty')
  throw outOfRange(name, `>= ${least} && <= ${most}`, value)
}

export const checkIndex = (index: number, length: number): number =>
  checkWithin('index', index, 0, length - 1)

export function checkNotEmpty(length: number): void {
  if (length === 0) throw new BusinessError(EMPTY, 'Container is empty')
}

/** Makes the methods of each class, and those it inherits, refuse a `this` of another kind. */
export function guardReceivers(...classes: (abstract new () => object)[]): void {
  for (const Class of classes) {
    const prototype = Class.prototype as object
    const parent = Object.getPrototypeOf(Class) as abstract new () => object
    if (parent !== Function.prototype) guardReceivers(parent)
    if (guarded.has(prototype)) continue
    guarded.add(prototype)
    for (const key of Reflect.ownKeys(prototype)) {
      const method: unknown = Object.getOwnPropertyDescriptor(prototype, key)?.value
      if (key === 'constructor' || typeof method !== 'function') continue
      const name = typeof key === 'symbol' ? key.description : key
      Reflect.set(prototype, key, function (this: unknown, ...args: unknown[]): unknown {
        if (this instanceof Class) return Reflect.apply(method, this, args) as unknown
        throw new BusinessError(NOT_BOUND, `The ${name} method cannot be bound`)
      })
    }
  }
}
