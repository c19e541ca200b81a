import { notSupported, parameterError } from '../../../device/business-error.js'

export * as default from './index.js'

export enum BigIntMode {
  DEFAULT,
  PARSE_AS_BIGINT,
  ALWAYS_PARSE_AS_BIGINT,
}

type Transformer = (this: unknown, key: string, value: unknown) => unknown

const INTEGER = /^-?\d+$/

/** Reads integers from their source text, since as numbers the large ones have lost digits. */
function withBigInts(mode: BigIntMode, reviver: Transformer | undefined): Transformer {
  const exact = (number: number, source: string | undefined) => {
    if (mode === BigIntMode.PARSE_AS_BIGINT && Number.isSafeInteger(number)) return number
    if (source === undefined) throw notSupported('Parsing a bigint needs Node.js 22 or later.')
    return INTEGER.test(source) ? BigInt(source) : number
  }
  return function (key, parsed, context?: { source?: string }) {
    const value =
      typeof parsed === 'number' && Number.isInteger(parsed)
        ? exact(parsed, context?.source)
        : parsed
    return reviver ? reviver.call(this, key, value) : value
  }
}

export function parse(
  text: string,
  reviver?: Transformer,
  options?: { bigIntMode: BigIntMode },
): ReturnType<typeof JSON.parse> {
  try {
    return JSON.parse(
      text,
      options?.bigIntMode ? withBigInts(options.bigIntMode, reviver) : reviver,
    )
  } catch (error) {
    throw error instanceof SyntaxError ? parameterError(error.message) : error
  }
}

export const { stringify } = JSON
export const has = (object: object, key: string): boolean => Object.hasOwn(object, key)
export const remove = (object: object, key: string): void =>
  void Reflect.deleteProperty(object, key)
