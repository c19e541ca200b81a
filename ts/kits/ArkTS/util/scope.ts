import { parameterError } from '../../../device/business-error.js'
import { wrongType } from './arguments.js'

export interface ScopeComparable {
  /** Whether this is at least `other`. */
  compareTo(other: ScopeComparable): boolean
  toString(): string
}

export type ScopeType = ScopeComparable | number

function isAtLeast(a: ScopeType, b: ScopeType): boolean {
  if (typeof a === 'number' && typeof b === 'number') return a >= b
  if (typeof a === 'object' && a && typeof b === 'object' && b) return a.compareTo(b)
  throw wrongType('each bound', 'a number or a ScopeComparable')
}

const lesser = (a: ScopeType, b: ScopeType) => (isAtLeast(a, b) ? b : a)
const greater = (a: ScopeType, b: ScopeType) => (isAtLeast(a, b) ? a : b)

function boundsOf(first: ScopeHelper | ScopeType, upper?: ScopeType): [ScopeType, ScopeType] {
  return first instanceof ScopeHelper
    ? [first.getLower(), first.getUpper()]
    : [first, upper ?? first]
}

/** A range that includes both of its bounds. */
export class ScopeHelper {
  constructor(
    private readonly lower: ScopeType,
    private readonly upper: ScopeType,
  ) {
    if (!isAtLeast(upper, lower))
      throw parameterError('The lower bound must not be above the upper bound.')
  }

  getLower(): ScopeType {
    return this.lower
  }

  getUpper(): ScopeType {
    return this.upper
  }

  contains(valueOrRange: ScopeHelper | ScopeType): boolean {
    const [lower, upper] = boundsOf(valueOrRange)
    return isAtLeast(lower, this.lower) && isAtLeast(this.upper, upper)
  }

  clamp(value: ScopeType): ScopeType {
    return lesser(this.upper, greater(value, this.lower))
  }

  intersect(rangeOrLower: ScopeHelper | ScopeType, upper?: ScopeType): ScopeHelper {
    const [from, to] = boundsOf(rangeOrLower, upper)
    return new ScopeHelper(greater(this.lower, from), lesser(this.upper, to))
  }

  expand(rangeOrLower: ScopeHelper | ScopeType, upper?: ScopeType): ScopeHelper {
    const [from, to] = boundsOf(rangeOrLower, upper)
    return new ScopeHelper(lesser(this.lower, from), greater(this.upper, to))
  }

  toString(): string {
    return `[${this.lower.toString()}, ${this.upper.toString()}]`
  }
}
