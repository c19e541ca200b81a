import { parameterError } from '../../../device/business-error.js'
import { openssl } from './libraries.js'

/** OpenSSL knows each by the platform's name. */
export const HASHES = {
  MD5: { length: 16, oid: '1.2.840.113549.2.5' },
  SHA1: { length: 20, oid: '1.3.14.3.2.26' },
  SHA224: { length: 28, oid: '2.16.840.1.101.3.4.2.4' },
  SHA256: { length: 32, oid: '2.16.840.1.101.3.4.2.1' },
  SHA384: { length: 48, oid: '2.16.840.1.101.3.4.2.2' },
  SHA512: { length: 64, oid: '2.16.840.1.101.3.4.2.3' },
  SM3: { length: 32, oid: '1.2.156.10197.1.401' },
} as const

export type HashName = keyof typeof HASHES

export function isHashName(name: string): name is HashName {
  return Object.hasOwn(HASHES, name)
}

export function hashNamed(name: string): HashName {
  if (isHashName(name)) return name
  throw parameterError(`"${name}" is not one of the digests ${Object.keys(HASHES).join(', ')}`)
}

export function digestOf(hash: HashName, ...parts: Uint8Array[]): Buffer {
  return openssl().createHash(hash).update(Buffer.concat(parts)).digest()
}

/** Hashes `seed` with a counter until there are `length` bytes: MGF1 from 0, ANSI X9.63 from 1. */
export function stretch(
  hash: HashName,
  seed: Uint8Array,
  length: number,
  firstCount: 0 | 1,
): Buffer {
  const blocks = Array.from({ length: Math.ceil(length / HASHES[hash].length) }, (_, index) => {
    const counter = Buffer.alloc(4)
    counter.writeUInt32BE(firstCount + index)
    return digestOf(hash, seed, counter)
  })
  return Buffer.concat(blocks, length)
}
