import type { KeyObject } from 'node:crypto'

import * as der from '../der.js'
import type { AsyKeySpecItem } from '../enums.js'
import { openssl } from '../libraries.js'

/** A key as X.509 and PKCS #8 both hold it: an algorithm with its parameters, and the key proper. */
export interface Material {
  isPrivate: boolean
  oid: string
  parameters: der.Der | undefined
  bytes: Uint8Array
}

export type SpecItems = Partial<Record<AsyKeySpecItem, bigint | string | number | undefined>>

/** What a specification says: its keys, and how to make a private one when it has none. */
export interface Specified {
  privateKey?: Material | undefined
  publicKey?: Material | undefined
  generate?: () => Material
}

/** All that differs from one public-key algorithm to the next. */
export interface Family {
  name: 'RSA' | 'ECC' | 'SM2' | 'DSA' | 'DH' | 'Ed25519' | 'X25519'
  oid: string
  /** The maker of private keys for a name such as `RSA2048|PRIMES_2`, if that is of this family. */
  generator(words: string[]): (() => Material) | undefined
  fromSpec(spec: unknown): Specified
  specItems(key: Material): SpecItems
  /** The algorithm's own format, which predates X.509 and PKCS #8. */
  traditional?: {
    read(bytes: Uint8Array, isPrivate: boolean): Material
    write(key: Material): Uint8Array
  }
}

/** X.509 for a public key, PKCS #8 for a private one. */
export function writeStandard({ isPrivate, oid, parameters, bytes }: Material): Buffer {
  const algorithm = der.sequence(der.oid(oid), ...(parameters ? [parameters] : []))
  return der.encode(
    isPrivate
      ? der.sequence(der.integer(0n), algorithm, der.octets(bytes))
      : der.sequence(algorithm, der.bits(bytes)),
  )
}

/** Undefined if the data is in some other format. */
export function readStandard(bytes: Uint8Array, isPrivate: boolean): Material | undefined {
  const [algorithm, key] = der.itemsOf(der.decode(bytes)).slice(isPrivate ? 1 : 0)
  if (!der.isSequence(algorithm)) return undefined
  const [identifier, parameters] = der.itemsOf(algorithm)
  const oid = der.oidOf(identifier)
  return oid === undefined ? undefined : { isPrivate, oid, parameters, bytes: der.bytesOf(key) }
}

export function toKeyObject(material: Material): KeyObject {
  const key = writeStandard(material)
  return material.isPrivate
    ? openssl().createPrivateKey({ key, format: 'der', type: 'pkcs8' })
    : openssl().createPublicKey({ key, format: 'der', type: 'spki' })
}

export function fromKeyObject(key: KeyObject): Material {
  const isPrivate = key.type === 'private'
  const material = readStandard(
    key.export({ format: 'der', type: isPrivate ? 'pkcs8' : 'spki' }),
    isPrivate,
  )
  if (!material) throw new SyntaxError('the key names no algorithm')
  return material
}

export function publicKeyOf(privateKey: Material): Material {
  return fromKeyObject(openssl().createPublicKey(toKeyObject(privateKey)))
}
