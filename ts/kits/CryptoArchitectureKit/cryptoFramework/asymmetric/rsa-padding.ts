/**
 * The encodings of RFC 8017 that Node withholds: OAEP whose mask has a digest of its own, and the
 * removal of PKCS #1 v1.5 padding. They do not run in constant time.
 */
import { digestOf, HASHES, type HashName, stretch } from '../hashes.js'
import { openssl } from '../libraries.js'

export interface Oaep {
  hash: HashName
  maskHash: HashName
  label: Uint8Array
}

const BAD_PADDING = 'the padding is wrong'

function masked(data: Uint8Array, hash: HashName, seed: Uint8Array): Buffer {
  const mask = stretch(hash, seed, data.length, 0)
  return Buffer.from(data.map((byte, index) => byte ^ mask.readUInt8(index)))
}

export function padOaep(
  message: Uint8Array,
  length: number,
  { hash, maskHash, label }: Oaep,
): Buffer {
  const seed = openssl().randomBytes(HASHES[hash].length)
  const spare = length - message.length - 2 * seed.length - 2
  if (spare < 0) throw new RangeError('the message is too long for the key')
  const block = masked(
    Buffer.concat([digestOf(hash, label), Buffer.alloc(spare), Uint8Array.of(1), message]),
    maskHash,
    seed,
  )
  return Buffer.concat([Uint8Array.of(0), masked(seed, maskHash, block), block])
}

export function unpadOaep(padded: Buffer, { hash, maskHash, label }: Oaep): Buffer {
  const { length } = HASHES[hash]
  const maskedBlock = padded.subarray(1 + length)
  const block = masked(
    maskedBlock,
    maskHash,
    masked(padded.subarray(1, 1 + length), maskHash, maskedBlock),
  )
  const separator = block.findIndex((byte, index) => index >= length && byte !== 0)
  const hasLabel = digestOf(hash, label).equals(block.subarray(0, length))
  if (padded[0] !== 0 || !hasLabel || block[separator] !== 1) throw new RangeError(BAD_PADDING)
  return block.subarray(separator + 1)
}

export function unpadPkcs1(padded: Buffer): Buffer {
  const separator = padded.indexOf(0, 2)
  if (padded[0] !== 0 || padded[1] !== 2 || separator < 10) throw new RangeError(BAD_PADDING)
  return padded.subarray(separator + 1)
}
