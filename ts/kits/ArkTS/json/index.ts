import { parameterError } from '../../../device/business-error.js'
import { BigIntMode, readJson } from './reader.js'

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
  try {
    if (!options?.bigIntMode) return JSON.parse(text, reviver)
    const value = readJson(String(text), { bigIntMode: options.bigIntMode })
    return reviver ? revive({ '': value }, '', reviver) : value
  } catch (error) {
    throw error instanceof SyntaxError ? parameterError(error.message) : error
  }
}

export const { stringify } = JSON
export const has = (object: object, key: string): boolean => Object.hasOwn(object, key)
export const remove = (object: object, key: string): void =>
  void Reflect.deleteProperty(object, key)
