import * as v from 'valibot'

import { parameterError } from '../../../../device/business-error.js'
import * as der from '../der.js'
import { AsyKeySpecItem as Item } from '../enums.js'
import { openssl } from '../libraries.js'
import type { Family, Material } from './material.js'
import { readSpec, Unsigned } from './read-spec.js'

const KEY_LENGTH = 32

/** The platform reads the bytes of these keys as little-endian numbers. */
function familyOf(
  name: 'Ed25519' | 'X25519',
  oid: string,
  privateItem: Item,
  publicItem: Item,
): Family {
  const materialOf = (raw: Uint8Array, isPrivate: boolean): Material => ({
    isPrivate,
    oid,
    parameters: undefined,
    bytes: isPrivate ? der.encode(der.octets(raw)) : raw,
  })
  const fromNumber = (value: bigint | undefined, isPrivate: boolean) =>
    value === undefined
      ? undefined
      : materialOf(der.toBytes(value, KEY_LENGTH).reverse(), isPrivate)

  return {
    name,
    oid,
    generator: ([word]) =>
      word === name ? () => materialOf(openssl().randomBytes(KEY_LENGTH), true) : undefined,
    fromSpec(spec) {
      const { sk, pk } = readSpec(spec, v.optional(v.unknown()), Unsigned)
      if (sk === undefined && pk === undefined)
        throw parameterError(`A specification of ${name} needs sk or pk`)
      return { privateKey: fromNumber(sk, true), publicKey: fromNumber(pk, false) }
    },
    specItems({ bytes, isPrivate }) {
      const raw = isPrivate ? der.bytesOf(der.decode(bytes)) : bytes
      return { [isPrivate ? privateItem : publicItem]: der.toBigInt(raw.toReversed()) }
    },
  }
}

export const ed25519 = familyOf('Ed25519', '1.3.101.112', Item.ED25519_SK_BN, Item.ED25519_PK_BN)
export const x25519 = familyOf('X25519', '1.3.101.110', Item.X25519_SK_BN, Item.X25519_PK_BN)
