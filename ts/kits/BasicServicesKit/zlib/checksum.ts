import { crc32 } from 'node:zlib'
import * as v from 'valibot'

import { Api } from '../../../device/operation.js'
import { complete } from '../../../device/stand-ins.js'

const ADLER_MODULUS = 65521
const CRC_POLYNOMIAL = 0xedb88320
/** A CRC's bits are reflected, so the highest is the polynomial 1. */
const ONE = 0x80000000
const X_TO_THE_8 = ONE >>> 8

const api = new Api('Checksum')
const UPDATE = [v.number(), v.instance(ArrayBuffer)] as const
const COMBINE = [
  v.number(),
  v.number(),
  v.pipe(v.number(), v.safeInteger(), v.minValue(0)),
] as const

const halves = (adler: number) => [adler & 0xffff, adler >>> 16] as const
const adlerOf = (sum: number, sums: number) =>
  (sums % ADLER_MODULUS) * 0x10000 + (sum % ADLER_MODULUS)

function adler32(adler: number, bytes: Uint8Array): number {
  let [sum, sums] = halves(adler)
  for (const byte of bytes) {
    sum = (sum + byte) % ADLER_MODULUS
    sums = (sums + sum) % ADLER_MODULUS
  }
  return adlerOf(sum, sums)
}

function combineAdlers(first: number, second: number, length: number): number {
  const [firstSum, firstSums] = halves(first)
  const [secondSum, secondSums] = halves(second)
  // The second checksum started at 1, where it should have started at the first one's sum.
  const lead = firstSum + ADLER_MODULUS - 1
  return adlerOf(lead + secondSum, firstSums + secondSums + (length % ADLER_MODULUS) * lead)
}

/** The product of two polynomials, modulo the CRC's. */
function multiply(left: number, right: number): number {
  let product = 0
  let shifted = right
  for (let bit = ONE; bit !== 0; bit >>>= 1) {
    if (left & bit) product ^= shifted
    shifted = (shifted >>> 1) ^ (shifted & 1 ? CRC_POLYNOMIAL : 0)
  }
  return product >>> 0
}

function combineCrcs(first: number, second: number, length: number): number {
  let moved = first
  let power = X_TO_THE_8
  for (let rest = length; rest > 0; rest = Math.floor(rest / 2)) {
    if (rest % 2 === 1) moved = multiply(moved, power)
    power = multiply(power, power)
  }
  return (moved ^ second) >>> 0
}

export class Checksum {
  readonly adler32 = api.operation('adler32', UPDATE, (_, adler, data) =>
    adler32(adler, new Uint8Array(data)),
  ).async
  readonly adler32Combine = api.operation('adler32Combine', COMBINE, (_, ...args) =>
    combineAdlers(...args),
  ).async
  readonly crc32 = api.operation('crc32', UPDATE, (_, crc, data) =>
    crc32(new Uint8Array(data), crc >>> 0),
  ).async
  readonly crc32Combine = api.operation('crc32Combine', COMBINE, (_, ...args) =>
    combineCrcs(...args),
  ).async
  readonly getCrcTable = api.operation('getCrcTable', [], () =>
    Array.from({ length: 256 }, (_, byte) => multiply(byte, X_TO_THE_8)),
  ).async

  constructor() {
    complete(this, '@ohos.zlib#zlib.Checksum')
  }
}
