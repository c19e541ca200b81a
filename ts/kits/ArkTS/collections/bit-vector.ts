import { BusinessError, PARAMETER_ERROR } from '../../../device/business-error.js'
import { guard, READS, WRITES } from './guards.js'

const OUT_OF_RANGE = 10200001
const MAX_LENGTH = 2 ** 25

/** The bits are kept in an array, which gives them their indexes and lets them cross threads. */
const BitList: new () => {
  length: number
  [index: number]: number
  pop(): number | undefined
  values(): IterableIterator<number>
  [Symbol.iterator](): IterableIterator<number>
} = Array<number>

const wrongType = (name: string, type: string, value: unknown) =>
  new BusinessError(
    PARAMETER_ERROR,
    `The type of "${name}" must be ${type}. Received value is: ${String(value)}`,
  )

function checkInteger(name: string, value: number): void {
  if (!Number.isInteger(value)) throw wrongType(name, 'integer', value)
}

function checkBetween(name: string, value: number, least: number, most?: number): void {
  checkInteger(name, value)
  const range = most === undefined ? `>= ${least}` : `>= ${least} && <= ${most}`
  if (value < least || value > (most ?? Infinity))
    throw new BusinessError(
      OUT_OF_RANGE,
      `The value of "${name}" is out of range. It must be ${range}. Received value is: ${value}`,
    )
}

function bitOf(element: number): number {
  if (typeof element !== 'number') throw wrongType('element', 'number', element)
  return element === 0 ? 0 : 1
}

function checkRange({ length }: Bits, from: number, to: number): void {
  checkInteger('fromIndex', from)
  checkBetween('toIndex', to, 0, length)
  checkBetween('fromIndex', from, 0, to - 1)
}

function bitsIn(bits: Bits, from: number, to: number): number[] {
  checkRange(bits, from, to)
  return Array.from({ length: to - from }, (_, at) => (bits[from + at] ? 1 : 0))
}

class Bits extends BitList {
  constructor(length: number) {
    super()
    this.resize(length)
  }

  push(element: number): boolean {
    this[this.length] = bitOf(element)
    return true
  }

  /** Alone among the ranges, this one includes its end. */
  has(element: number, from: number, to: number): boolean {
    checkRange(this, from, to)
    return bitsIn(this, from, Math.min(to + 1, this.length)).includes(bitOf(element))
  }

  setBitsByRange(element: number, from: number, to: number): void {
    checkRange(this, from, to)
    Array.prototype.fill.call(this, bitOf(element), from, to)
  }

  setAllBits(element: number): void {
    Array.prototype.fill.call(this, bitOf(element))
  }

  getBitsByRange(from: number, to: number): Bits {
    return Object.assign(new Bits(0), bitsIn(this, from, to))
  }

  resize(size: number): void {
    checkInteger('size', size)
    checkBetween('length', size, 0)
    checkBetween('length', size, 0, MAX_LENGTH)
    const start = this.length
    this.length = size
    Array.prototype.fill.call(this, 0, start)
  }

  getBitCountByRange(element: number, from: number, to: number): number {
    const wanted = bitOf(element)
    return bitsIn(this, from, to).filter((bit) => bit === wanted).length
  }

  getIndexOf(element: number, from: number, to: number): number {
    const at = bitsIn(this, from, to).indexOf(bitOf(element))
    return at < 0 ? at : from + at
  }

  getLastIndexOf(element: number, from: number, to: number): number {
    const at = bitsIn(this, from, to).lastIndexOf(bitOf(element))
    return at < 0 ? at : from + at
  }

  flipBitByIndex(index: number): void {
    checkBetween('index', index, 0, this.length - 1)
    this[index] = this[index] ? 0 : 1
  }

  flipBitsByRange(from: number, to: number): void {
    for (const [at, bit] of bitsIn(this, from, to).entries()) this[from + at] = 1 - bit
  }
}

export type BitVector = Bits
export const BitVector = guard('BitVector', Bits, {
  flipBitByIndex: WRITES,
  flipBitsByRange: WRITES,
  getBitCountByRange: READS,
  getBitsByRange: READS,
  getIndexOf: READS,
  getLastIndexOf: READS,
  has: READS,
  pop: WRITES,
  push: WRITES,
  resize: WRITES,
  setAllBits: WRITES,
  setBitsByRange: WRITES,
  values: READS,
  [Symbol.iterator]: READS,
})
