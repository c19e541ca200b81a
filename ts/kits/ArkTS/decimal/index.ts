import { createRequire } from 'node:module'

import type { Decimal as Exact } from 'decimal.js'

import { BusinessError, PARAMETER_ERROR, parameterError } from '../../../device/business-error.js'
import { lazy } from '../../../util/lazy.js'
import { ARITHMETIC, FORMATTING, STATIC_ARITHMETIC } from './members.js'

const OUT_OF_RANGE = 10200001
const PRECISION_EXCEEDED = 10200060

type Value = string | number | Decimal
type Method = (...args: never[]) => unknown
type Result<Member> = Member extends (...args: never[]) => infer R
  ? R extends Exact
    ? Decimal
    : R
  : never
type Forwarded<Owner, Names extends readonly (keyof Owner)[], Argument> = {
  [Name in Names[number]]: (...args: Argument[]) => Result<Owner[Name]>
}

export interface Decimal
  extends
    DecimalValue,
    Forwarded<Exact, typeof ARITHMETIC, Value>,
    Forwarded<Exact, typeof FORMATTING, number | boolean> {}

/** A clone, so that `Decimal.set` leaves other users of decimal.js alone. */
const library = lazy(() =>
  (createRequire(import.meta.url)('decimal.js') as typeof Exact).clone({ defaults: true }),
)

function failingWith<T>(code: number, work: () => T): T {
  try {
    return work()
  } catch (cause) {
    if (cause instanceof BusinessError) throw cause
    throw new BusinessError(code, (cause as Error).message, { cause })
  }
}

function exactOf(value: unknown): Exact {
  if (value instanceof DecimalValue) return value.exact
  const Library = library()
  if (value instanceof Library) return value
  if (typeof value !== 'string' && typeof value !== 'number')
    throw parameterError('The value must be a string, a number or a Decimal.')
  return failingWith(PARAMETER_ERROR, () => new Library(value))
}

const decimalOf = (exact: Exact) => new DecimalValue(exact as never) as Decimal

function forward(owner: object, name: string, args: unknown[], code: number): unknown {
  const method = Reflect.get(owner, name) as Method
  const result = failingWith(code, (): unknown => Reflect.apply(method, owner, args))
  return result instanceof library() ? decimalOf(result) : result
}

class DecimalValue {
  static readonly ROUND_UP = 0
  static readonly ROUND_DOWN = 1
  static readonly ROUND_CEILING = 2
  static readonly ROUND_FLOOR = 3
  static readonly ROUND_HALF_UP = 4
  static readonly ROUND_HALF_DOWN = 5
  static readonly ROUND_HALF_EVEN = 6
  static readonly ROUND_HALF_CEILING = 7
  static readonly ROUND_HALF_FLOOR = 8
  static readonly EUCLIDEAN = 9

  readonly d: number[]
  readonly e: number
  readonly s: number
  /** @internal */
  declare readonly exact: Exact

  constructor(value: Value) {
    const exact = exactOf(value)
    Object.defineProperty(this, 'exact', { value: exact })
    this.d = exact.d
    this.e = exact.e
    this.s = exact.s
  }

  static set(config: Exact.Config): void {
    failingWith(OUT_OF_RANGE, () => library().set(config))
  }

  static random(digits?: number): Decimal {
    return decimalOf(failingWith(OUT_OF_RANGE, () => library().random(digits)))
  }

  static clamp(value: Value, min: Value, max: Value): Decimal {
    return new DecimalValue(value).clamp(min, max)
  }

  clamp(min: Value, max: Value): Decimal {
    return decimalOf(failingWith(OUT_OF_RANGE, () => this.exact.clamp(exactOf(min), exactOf(max))))
  }

  negate(): Decimal {
    return decimalOf(this.exact.negated())
  }

  toNearest(step: Value, rounding?: Exact.Rounding): Decimal {
    return decimalOf(failingWith(OUT_OF_RANGE, () => this.exact.toNearest(exactOf(step), rounding)))
  }

  toFraction(maxDenominator?: Value): Decimal[] {
    const most = maxDenominator === undefined ? undefined : exactOf(maxDenominator)
    return failingWith(OUT_OF_RANGE, () => this.exact.toFraction(most)).map(decimalOf)
  }

  toJSON(): string {
    return this.exact.toJSON()
  }
}

function define(owner: object, name: string, value: Method): void {
  Object.defineProperty(owner, name, { value, writable: true, configurable: true })
}

for (const name of ARITHMETIC)
  define(DecimalValue.prototype, name, function (this: DecimalValue, ...values: Value[]) {
    return forward(this.exact, name, values.map(exactOf), PRECISION_EXCEEDED)
  })

for (const name of FORMATTING)
  define(DecimalValue.prototype, name, function (this: DecimalValue, ...settings: number[]) {
    return forward(this.exact, name, settings, OUT_OF_RANGE)
  })

for (const name of STATIC_ARITHMETIC)
  define(DecimalValue, name, (...values: Value[]) =>
    forward(library(), name, values.map(exactOf), PRECISION_EXCEEDED),
  )

export const Decimal = DecimalValue as unknown as (new (value: Value) => Decimal) &
  Omit<typeof DecimalValue, 'prototype'> &
  Forwarded<typeof Exact, typeof STATIC_ARITHMETIC, Value>
