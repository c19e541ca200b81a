import { parameterError } from '../../../device/business-error.js'
import { checkType, wrongType } from './arguments.js'

const INTEGER = /^\s*[+-]?\d+\s*$/

function greatestCommonDivisor(a: number, b: number): number {
  return b ? greatestCommonDivisor(b, a % b) : Math.abs(a)
}

/** A fraction in its lowest terms, whose sign is the numerator's. 0/0 is NaN, and ±1/0 infinite. */
export class RationalNumber {
  private readonly numerator: number
  private readonly denominator: number

  constructor(numerator = 0, denominator = 0) {
    for (const term of [numerator, denominator])
      if (!Number.isFinite(term)) throw wrongType(term, 'number')
    const divisor =
      (greatestCommonDivisor(numerator, denominator) || 1) * (denominator < 0 ? -1 : 1)
    this.numerator = numerator / divisor || 0
    this.denominator = denominator / divisor || 0
  }

  static parseRationalNumber(numerator: number, denominator: number): RationalNumber {
    checkType(numerator, 'number')
    checkType(denominator, 'number')
    return new RationalNumber(numerator, denominator)
  }

  /** Reads `3/4` or `3:4`. */
  static createRationalFromString(text: string): RationalNumber {
    checkType(text, 'string')
    const terms = text.split(/[:/]/)
    if (terms.length !== 2) throw wrongType(text, 'effective string')
    if (!terms.every((term) => INTEGER.test(term))) throw wrongType(text, 'character string')
    return new RationalNumber(...terms.map(Number))
  }

  static getCommonFactor(a: number, b: number): number {
    checkType(a, 'number')
    checkType(b, 'number')
    if (a === 0 || b === 0) throw parameterError('The Parameter cannot be zero')
    return greatestCommonDivisor(a, b)
  }

  static getCommonDivisor(a: number, b: number): number {
    return RationalNumber.getCommonFactor(a, b)
  }

  /** Declared as static, but the platform has it on instances. */
  getCommonDivisor(a: number, b: number): number {
    return RationalNumber.getCommonFactor(a, b)
  }

  /** NaN is above every other number. */
  compare(other: RationalNumber): number {
    if (!(other instanceof RationalNumber)) throw wrongType(other, 'RationalNumber')
    if (this.isNaN() || other.isNaN()) return Number(this.isNaN()) - Number(other.isNaN())
    if (this.denominator === other.denominator) return Math.sign(this.numerator - other.numerator)
    return Math.sign(this.numerator * other.denominator - other.numerator * this.denominator) || 0
  }

  compareTo(other: RationalNumber): number {
    return this.compare(other)
  }

  equals(other: unknown): boolean {
    return other instanceof RationalNumber && this.compare(other) === 0
  }

  valueOf(): number {
    return this.numerator / this.denominator
  }

  getNumerator(): number {
    return this.numerator
  }

  getDenominator(): number {
    return this.denominator
  }

  isFinite(): boolean {
    return this.denominator !== 0
  }

  isNaN(): boolean {
    return Number.isNaN(this.valueOf())
  }

  isZero(): boolean {
    return this.valueOf() === 0
  }

  toString(): string {
    return this.isFinite() ? `${this.numerator}/${this.denominator}` : String(this.valueOf())
  }
}
