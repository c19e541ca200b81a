// How each kind of value lies in a parcel.

import { cannotRead, demand } from './errors.js'
import { MAX_CAPACITY, type Parcel } from './parcel.js'

export const MAX_STRING_LENGTH = 40_959
const WORD = 4

export interface Codec<T> {
  /** Where every value takes the same. */
  size?: number
  /** What an item of an array is written as: one of the wrong type counts as zero. */
  inArray?: (value: unknown) => T
  write(parcel: Parcel, value: T): void
  read(parcel: Parcel): T
}

function scalar<T>(
  type: 'number' | 'boolean',
  size: number,
  put: (bytes: Buffer, value: T, at: number) => unknown,
  get: (bytes: Buffer, at: number) => T,
): Codec<T> {
  const expected = `a ${type}`
  const zeros = Buffer.alloc(size)
  return {
    size,
    inArray: (value) => (typeof value === type ? (value as T) : get(zeros, 0)),
    write(parcel, value) {
      demand(typeof value === type, expected)
      const at = parcel.reserve(size)
      put(parcel.bytes, value, at)
    },
    read(parcel) {
      // As on the platform, a number that is not there reads as zero.
      if (parcel.readable < size && !parcel.isReclaimed) return get(zeros, 0)
      return get(parcel.bytes, parcel.take(size))
    },
  }
}

/** An integer that wraps to the bits that `narrow` keeps, and takes a word however few they are. */
const word = (narrow: (value: number) => number) =>
  scalar<number>(
    'number',
    WORD,
    (bytes, value, at) => bytes.writeInt32LE(narrow(value), at),
    (bytes, at) => narrow(bytes.readInt32LE(at)),
  )

export const byte = word((value) => (value << 24) >> 24)
export const short = word((value) => (value << 16) >> 16)
export const int = word((value) => value | 0)
export const char = word((value) => value & 0xff)

export const boolean = scalar<boolean>(
  'boolean',
  WORD,
  (bytes, value, at) => bytes.writeInt32LE(Number(value), at),
  (bytes, at) => bytes[at] !== 0,
)

export const double = scalar<number>(
  'number',
  8,
  (bytes, value, at) => bytes.writeDoubleLE(value, at),
  (bytes, at) => bytes.readDoubleLE(at),
)

export const long = scalar<number>(
  'number',
  8,
  (bytes, value, at) =>
    bytes.writeBigInt64LE(
      Math.abs(value) < 2 ** 63
        ? BigInt(Math.trunc(value))
        : value > 0
          ? 2n ** 63n - 1n
          : value < 0
            ? -(2n ** 63n)
            : 0n,
      at,
    ),
  (bytes, at) => Number(bytes.readBigInt64LE(at)),
)

/** Its length, its UTF-16 units, and a zero. */
export const string: Codec<string> = {
  write(parcel, value) {
    demand(
      typeof value === 'string' && value.length <= MAX_STRING_LENGTH,
      'a string of fewer than 40,960 characters',
    )
    const at = parcel.reserve(WORD + 2 * (value.length + 1))
    parcel.bytes.write(value, parcel.bytes.writeInt32LE(value.length, at), 'utf16le')
  },
  read(parcel) {
    const length = int.read(parcel)
    if (length === 0 && parcel.readable === 0) return ''
    const at = parcel.take(2 * (length + 1))
    const end = at + 2 * length
    if (length < 0 || parcel.bytes.readUInt16LE(end) !== 0)
      throw cannotRead('What comes next is no string.')
    return parcel.bytes.toString('utf16le', at, end)
  },
}

/** Its length, and then each item. */
export function arrayOf<T>(item: Codec<T>): Codec<T[]> {
  return {
    write(parcel, values) {
      demand(Array.isArray(values), 'an array')
      demand(
        parcel.writeAt + WORD + values.length * (item.size ?? WORD) <= MAX_CAPACITY ||
          parcel.isReclaimed,
        `an array that fits in ${MAX_CAPACITY} bytes`,
      )
      parcel.atomically(() => {
        int.write(parcel, values.length)
        for (const value of values) item.write(parcel, item.inArray?.(value) ?? value)
      })
    },
    read(parcel) {
      const length = int.read(parcel)
      if (length < 0 || length * WORD > parcel.readable)
        throw cannotRead(`It has no room for an array of ${length}.`)
      return Array.from({ length }, () => item.read(parcel))
    },
  }
}

/** Its length, and then the bytes, packed. */
export const packed: Codec<Uint8Array> = {
  write(parcel, value) {
    const at = parcel.reserve(WORD + value.length)
    parcel.bytes.set(value, parcel.bytes.writeInt32LE(value.length, at))
  },
  read(parcel) {
    const length = int.read(parcel)
    const at = parcel.take(length)
    return new Uint8Array(parcel.bytes.subarray(at, at + length))
  },
}
