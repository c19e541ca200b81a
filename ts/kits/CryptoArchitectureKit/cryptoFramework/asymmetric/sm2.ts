/** The schemes of GB/T 32918 for any digest, where the library's own are fixed to SM3 and to IDs of text. */
import * as der from '../der.js'
import { digestOf, type HashName, stretch } from '../hashes.js'
import { curveOf, decodePoint, encodePoint, pointsOn, randomBelow } from '../keys/curves.js'
import { scalarOf } from '../keys/elliptic.js'
import { type Material, publicKeyOf } from '../keys/material.js'
import type { Point } from '../keys/specs.js'
import { shangMi } from '../libraries.js'

export interface SM2CipherTextSpec {
  xCoordinate: bigint
  yCoordinate: bigint
  cipherTextData: Uint8Array
  hashData: Uint8Array
}

const NUMBER_LENGTH = 32
const bytesOf = (value: bigint): Buffer => der.toBytes(value, NUMBER_LENGTH)

export function writeCipherText({
  xCoordinate,
  yCoordinate,
  hashData,
  cipherTextData,
}: SM2CipherTextSpec): Buffer {
  return der.encode(
    der.sequence(
      der.integer(xCoordinate),
      der.integer(yCoordinate),
      der.octets(hashData),
      der.octets(cipherTextData),
    ),
  )
}

export function readCipherText(bytes: Uint8Array): SM2CipherTextSpec {
  const [x, y, hash, text] = der.itemsOf(der.decode(bytes))
  return {
    xCoordinate: der.integerOf(x),
    yCoordinate: der.integerOf(y),
    hashData: der.bytesOf(hash),
    cipherTextData: der.bytesOf(text),
  }
}

function masked(data: Uint8Array, hash: HashName, { x, y }: Point): Uint8Array {
  const mask = stretch(hash, Buffer.concat([bytesOf(x), bytesOf(y)]), data.length, 1)
  return data.map((byte, index) => byte ^ mask.readUInt8(index))
}

function checksum(message: Uint8Array, hash: HashName, { x, y }: Point): Buffer {
  return digestOf(hash, bytesOf(x), message, bytesOf(y))
}

export function encrypt(key: Material, hash: HashName, message: Uint8Array): Uint8Array {
  const curve = curveOf(key.parameters)
  const points = pointsOn(curve)
  const nonce = randomBelow(curve.n)
  const shared = points.fromBytes(key.bytes).multiply(nonce).toAffine()
  const cipherTextData = masked(message, hash, shared)
  // The standard rejects a mask that is all zeros.
  if (message.length > 0 && Buffer.compare(cipherTextData, message) === 0)
    return encrypt(key, hash, message)
  const { x, y } = points.BASE.multiply(nonce).toAffine()
  return writeCipherText({
    xCoordinate: x,
    yCoordinate: y,
    cipherTextData,
    hashData: checksum(message, hash, shared),
  })
}

export function decrypt(key: Material, hash: HashName, bytes: Uint8Array): Uint8Array {
  const { xCoordinate: x, yCoordinate: y, cipherTextData, hashData } = readCipherText(bytes)
  const curve = curveOf(key.parameters)
  const shared = pointsOn(curve)
    .fromBytes(encodePoint(curve, { x, y }))
    .multiply(scalarOf(key))
    .toAffine()
  const message = masked(cipherTextData, hash, shared)
  if (!checksum(message, hash, shared).equals(hashData))
    throw new RangeError('the checksum does not match')
  return message
}

/** What is signed: the digest of the signer's identity, then the message. */
function signedDigest(
  publicKey: Material,
  hash: HashName,
  userId: Uint8Array,
  message: Uint8Array,
): Buffer {
  const curve = curveOf(publicKey.parameters)
  const { x, y } = decodePoint(curve, publicKey.bytes)
  const numbers = [curve.a, curve.b, curve.g.x, curve.g.y, x, y].map(bytesOf)
  return digestOf(
    hash,
    digestOf(hash, der.toBytes(BigInt(userId.length * 8), 2), userId, ...numbers),
    message,
  )
}

export function sign(
  key: Material,
  hash: HashName,
  userId: Uint8Array,
  message: Uint8Array,
): Buffer {
  const digest = signedDigest(publicKeyOf(key), hash, userId, message)
  const scalar = bytesOf(scalarOf(key)).toString('hex')
  return Buffer.from(shangMi().sm2.doSignature(digest, scalar, { der: true, hash: false }), 'hex')
}

export function verify(
  key: Material,
  hash: HashName,
  userId: Uint8Array,
  message: Uint8Array,
  signature: Uint8Array,
): boolean {
  const { n } = curveOf(key.parameters)
  let numbers: bigint[]
  try {
    numbers = der.itemsOf(der.decode(signature)).map(der.integerOf)
  } catch {
    return false // What is not DER is no signature of this message.
  }
  const isCanonical = numbers.length === 2 && der.encode(der.integers(...numbers)).equals(signature)
  if (!isCanonical || numbers.some((value) => value === 0n || value >= n)) return false
  const [rs, point] = [Buffer.concat(numbers.map(bytesOf)), Buffer.from(key.bytes)]
  return shangMi().sm2.doVerifySignature(
    signedDigest(key, hash, userId, message),
    rs.toString('hex'),
    point.toString('hex'),
    { hash: false },
  )
}
