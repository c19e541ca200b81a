/** The few ASN.1 types that keys, signatures and SM2 ciphertexts are made of. */
import type { AsnType } from 'asn1js'

import { asn1 } from './libraries.js'

export type Der = AsnType

export function toBigInt(bytes: Uint8Array): bigint {
  return BigInt(`0x0${Buffer.from(bytes).toString('hex')}`)
}

export function bitLength(value: bigint): number {
  return value.toString(2).length
}

export function byteLength(value: bigint): number {
  return Math.ceil(bitLength(value) / 8)
}

/** Big-endian. */
export function toBytes(value: bigint, length = byteLength(value)): Buffer {
  if (value < 0n || byteLength(value) > length)
    throw new RangeError(`a number does not fit ${length} unsigned bytes`)
  return Buffer.from(value.toString(16).padStart(length * 2, '0'), 'hex')
}

export const sequence = (...value: Der[]): Der => new (asn1().Sequence)({ value })
export const octets = (bytes: Uint8Array): Der =>
  new (asn1().OctetString)({ valueHex: new Uint8Array(bytes) })
export const bits = (bytes: Uint8Array): Der =>
  new (asn1().BitString)({ valueHex: new Uint8Array(bytes) })
export const oid = (value: string): Der => new (asn1().ObjectIdentifier)({ value })
export const nothing = (): Der => new (asn1().Null)()

export function integer(value: bigint): Der {
  const withSignBit = toBytes(value, Math.floor(bitLength(value) / 8) + 1)
  return new (asn1().Integer)({ valueHex: new Uint8Array(withSignBit) })
}

export function integers(...values: bigint[]): Der {
  return sequence(...values.map(integer))
}

export function tagged(tagNumber: number, item: Der): Der {
  return new (asn1().Constructed)({ idBlock: { tagClass: 3, tagNumber }, value: [item] })
}

export function encode(item: Der): Buffer {
  return Buffer.from(item.toBER())
}

export function decode(bytes: Uint8Array): Der {
  const { offset, result } = asn1().fromBER(new Uint8Array(bytes))
  if (offset === -1) throw new SyntaxError(`the data is not DER (${result.error})`)
  return result
}

export function isSequence(item: Der | undefined): boolean {
  return item instanceof asn1().Sequence
}

export function itemsOf(item: Der | undefined): Der[] {
  if (item instanceof asn1().Constructed && !(item instanceof asn1().Set))
    return item.valueBlock.value
  throw new SyntaxError('a DER sequence is missing')
}

export function integerOf(item: Der | undefined): bigint {
  if (item instanceof asn1().Integer) return toBigInt(item.valueBlock.valueHexView)
  throw new SyntaxError('a DER integer is missing')
}

export function bytesOf(item: Der | undefined): Uint8Array {
  if (item instanceof asn1().OctetString || item instanceof asn1().BitString)
    return new Uint8Array(item.valueBlock.valueHexView)
  throw new SyntaxError('a DER string is missing')
}

export function oidOf(item: Der | undefined): string | undefined {
  return item instanceof asn1().ObjectIdentifier ? item.valueBlock.toString() : undefined
}
