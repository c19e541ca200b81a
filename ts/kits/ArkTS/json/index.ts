import { parameterError } from '../../../device/business-error.js'
import { BigIntMode, readJson } from './reader.js'
import { type Replacer, writeJson } from './writer.js'

export * as default from './index.js'

export { BigIntMode }

type Transformer = (this: unknown, key: string, value: unknown) => unknown

/** Shows the reviver every value, innermost first, as `JSON.parse` does. */
function revive(holder: object, key: string, reviver: Transformer): unknown {
  const value: unknown = Reflect.get(holder, key)
  if (typeof value === 'object' && value !== null)
    for (const inner of Object.keys(value)) {
      const revived = revive(value, inner, reviver)
      if (revived === undefined) Reflect.deleteProperty(value, inner)
      else Reflect.set(value, inner, revived)
    }
  return reviver.call(holder, key, value)
}

export function parse(
  text: string,
  reviver?: Transformer,
  options?: { bigIntMode: BigIntMode },
): ReturnType<typeof JSON.parse> {
  if (typeof text !== 'string') throw parameterError('The text must be a string.')
  try {
    if (!options?.bigIntMode) return JSON.parse(text, reviver)
    const value = readJson(text, { bigIntMode: options.bigIntMode })
    return reviver ? revive({ '': value }, '', reviver) : value
  } catch (error) {
    throw error instanceof SyntaxError ? parameterError(error.message) : error
  }
}

export function stringify(value: unknown, replacer?: Replacer, space?: string | number): string {
  try {
    return writeJson(value, replacer, space)
  } catch (error) {
    throw error instanceof TypeError ? parameterError(error.message) : error
  }
}

function checkProperty(object: object, key: string): void {
  if (typeof object !== 'object' || object === null)
    throw parameterError('The first argument must be an object.')
  if (typeof key !== 'string') throw parameterError('The property must be a string.')
}

export function has(object: object, key: string): boolean {
  checkProperty(object, key)
  return Object.hasOwn(object, key)
}

export function remove(object: object, key: string): void {
  checkProperty(object, key)
  Reflect.deleteProperty(object, key)
}
