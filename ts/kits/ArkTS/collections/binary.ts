// The kits take and give JavaScript's own buffers and views, and threads copy these as such. So
// `instanceof` accepts those too.

import { parameterError } from '../../../device/business-error.js'
import { guard, INDEXED, READS, type Rule, WRITES } from './guards.js'

type Binary = new (...args: unknown[]) => object

const VIEW_RULES: Record<string, Rule> = { ...INDEXED, set: WRITES, subarray: READS }

function checked<C extends { name: string }>(BuiltIn: C, rules = VIEW_RULES): C {
  const Base = BuiltIn as unknown as Binary
  class Checked extends Base {
    constructor(...args: unknown[]) {
      if (typeof args[0] === 'number' && args[0] <= -1)
        throw parameterError(`Invalid length: ${args[0]}`)
      super(...args)
    }

    static override [Symbol.hasInstance](value: unknown): boolean {
      return value instanceof Base
    }
  }
  Object.defineProperty(Checked, 'name', { value: BuiltIn.name })
  return guard(BuiltIn.name, Checked, rules) as unknown as C
}

export const ArrayBuffer = checked(globalThis.ArrayBuffer, { slice: READS })
export const Int8Array = checked(globalThis.Int8Array)
export const Uint8Array = checked(globalThis.Uint8Array)
export const Uint8ClampedArray = checked(globalThis.Uint8ClampedArray)
export const Int16Array = checked(globalThis.Int16Array)
export const Uint16Array = checked(globalThis.Uint16Array)
export const Int32Array = checked(globalThis.Int32Array)
export const Uint32Array = checked(globalThis.Uint32Array)
export const Float32Array = checked(globalThis.Float32Array)
