/** DSA and Diffie-Hellman, whose keys are both one integer beside the numbers of a group. */
import * as v from 'valibot'

import * as der from '../der.js'
import { AsyKeySpecItem as Item } from '../enums.js'
import { openssl } from '../libraries.js'
import { randomBelow } from './curves.js'
import { DH_GROUPS, type Group } from './dh-groups.js'
import {
  type Family,
  fromKeyObject,
  type Material,
  publicKeyOf,
  type Specified,
} from './material.js'
import { readSpec, Unsigned } from './read-spec.js'

const DSA_OID = '1.2.840.10040.4.1'
const DH_OID = '1.2.840.113549.1.3.1'

const DSA_SIZES = new Map([
  ['DSA1024', { modulusLength: 1024, divisorLength: 160 }],
  ['DSA2048', { modulusLength: 2048, divisorLength: 256 }],
  ['DSA3072', { modulusLength: 3072, divisorLength: 256 }],
])

function materialOf(oid: string, parameters: der.Der, value: bigint, isPrivate: boolean): Material {
  return { isPrivate, oid, parameters, bytes: der.encode(der.integer(value)) }
}

function valueOf({ bytes }: Material): bigint {
  return der.integerOf(der.decode(bytes))
}

function specified(
  oid: string,
  parameters: der.Der,
  limit: bigint,
  keys: { sk?: bigint; pk?: bigint },
) {
  return {
    generate: () => materialOf(oid, parameters, randomBelow(limit), true),
    privateKey: keys.sk === undefined ? undefined : materialOf(oid, parameters, keys.sk, true),
    publicKey: keys.pk === undefined ? undefined : materialOf(oid, parameters, keys.pk, false),
  } satisfies Specified
}

export const dsa: Family = {
  name: 'DSA',
  oid: DSA_OID,

  generator([word = '']) {
    const size = DSA_SIZES.get(word)
    return size && (() => fromKeyObject(openssl().generateKeyPairSync('dsa', size).privateKey))
  },

  fromSpec(spec) {
    const { params, ...keys } = readSpec(
      spec,
      v.object({ p: Unsigned, q: Unsigned, g: Unsigned }),
      Unsigned,
    )
    return specified(DSA_OID, der.integers(params.p, params.q, params.g), params.q, keys)
  },

  specItems(key) {
    const [p, q, g] = der.itemsOf(key.parameters).map(der.integerOf)
    return {
      [Item.DSA_P_BN]: p,
      [Item.DSA_Q_BN]: q,
      [Item.DSA_G_BN]: g,
      [key.isPrivate ? Item.DSA_SK_BN : Item.DSA_PK_BN]: valueOf(key),
    }
  },

  traditional: {
    read(bytes, isPrivate) {
      const items = der.itemsOf(der.decode(bytes))
      return materialOf(
        DSA_OID,
        der.sequence(...items.slice(1, 4)),
        der.integerOf(items[isPrivate ? 5 : 0]),
        isPrivate,
      )
    },
    write(key) {
      const group = der.itemsOf(key.parameters).map(der.integerOf)
      return der.encode(der.integers(0n, ...group, valueOf(publicKeyOf(key)), valueOf(key)))
    },
  },
}

function inGroup({ p, g, l }: Group, keys = {}, statesLength = l > 0) {
  const parameters = statesLength ? der.integers(p, g, BigInt(l)) : der.integers(p, g)
  const order = (p - 1n) / 2n
  return specified(
    DH_OID,
    parameters,
    l > 0 && l < der.bitLength(order) ? 1n << BigInt(l) : order,
    keys,
  )
}

export const dh: Family = {
  name: 'DH',
  oid: DH_OID,

  generator([word = '']) {
    const group = DH_GROUPS.get(word)
    return group && (() => inGroup(group(), {}, false).generate())
  },

  fromSpec(spec) {
    const length = v.pipe(v.number(), v.integer(), v.minValue(0))
    const { params, ...keys } = readSpec(
      spec,
      v.object({ p: Unsigned, g: Unsigned, l: length }),
      Unsigned,
    )
    return inGroup(params, keys)
  },

  specItems(key) {
    const [p, g, l = 0n] = der.itemsOf(key.parameters).map(der.integerOf)
    return {
      [Item.DH_P_BN]: p,
      [Item.DH_G_BN]: g,
      [Item.DH_L_NUM]: Number(l),
      [key.isPrivate ? Item.DH_SK_BN : Item.DH_PK_BN]: valueOf(key),
    }
  },
}
