import * as v from 'valibot'

import * as der from '../der.js'
import { AsyKeySpecItem as Item } from '../enums.js'
import {
  type Curve,
  type CurveName,
  curveNamed,
  curveOf,
  curveWith,
  decodePoint,
  ECC_CURVES,
  encodePoint,
  randomBelow,
  SM2_CURVE,
} from './curves.js'
import type { Family, Material, SpecItems } from './material.js'
import { Coordinates, readSpec, Unsigned } from './read-spec.js'

const OID = '1.2.840.10045.2.1'

const Numbers = v.pipe(
  v.object({
    field: v.object({ fieldType: v.literal('Fp'), p: Unsigned }),
    a: Unsigned,
    b: Unsigned,
    g: Coordinates,
    n: Unsigned,
    h: v.pipe(v.number(), v.integer(), v.minValue(0)),
  }),
  v.transform(({ field, ...rest }) => ({ p: field.p, ...rest })),
)

function privateKeyOf({ n, parameters }: Curve, scalar: bigint): Material {
  if (scalar === 0n || scalar >= n)
    throw new RangeError('the private key is outside the order of its curve')
  const key = der.sequence(der.integer(1n), der.octets(der.toBytes(scalar, der.byteLength(n))))
  return { isPrivate: true, oid: OID, parameters, bytes: der.encode(key) }
}

function generateOn(curve: Curve): Material {
  // SM2 cannot sign with n - 1.
  return privateKeyOf(curve, randomBelow(curve.n - 1n))
}

export function scalarOf({ bytes }: Material): bigint {
  return der.toBigInt(der.bytesOf(der.itemsOf(der.decode(bytes))[1]))
}

function specItems(key: Material): SpecItems {
  const curve = curveOf(key.parameters)
  const point = key.isPrivate ? undefined : decodePoint(curve, key.bytes)
  return {
    [Item.ECC_FP_P_BN]: curve.p,
    [Item.ECC_A_BN]: curve.a,
    [Item.ECC_B_BN]: curve.b,
    [Item.ECC_G_X_BN]: curve.g.x,
    [Item.ECC_G_Y_BN]: curve.g.y,
    [Item.ECC_N_BN]: curve.n,
    [Item.ECC_H_NUM]: curve.h,
    [Item.ECC_FIELD_TYPE_STR]: 'Fp',
    [Item.ECC_FIELD_SIZE_NUM]: der.bitLength(curve.p),
    [Item.ECC_CURVE_NAME_STR]: curve.nid,
    [Item.ECC_SK_BN]: key.isPrivate ? scalarOf(key) : undefined,
    [Item.ECC_PK_X_BN]: point?.x,
    [Item.ECC_PK_Y_BN]: point?.y,
  }
}

function familyOf(name: 'ECC' | 'SM2', curves: CurveName[]): Family {
  return {
    name,
    oid: OID,
    specItems,

    generator([word]) {
      const curve = curves.find((each) => each.word === word)
      return curve && (() => generateOn(curveNamed(curve)))
    },

    fromSpec(spec) {
      const { params, sk, pk } = readSpec(spec, Numbers, Coordinates)
      const curve = curveWith(params)
      return {
        generate: () => generateOn(curve),
        privateKey: sk === undefined ? undefined : privateKeyOf(curve, sk),
        publicKey: pk && {
          isPrivate: false,
          oid: OID,
          parameters: curve.parameters,
          bytes: encodePoint(curve, pk),
        },
      }
    },

    traditional: {
      read(bytes) {
        const [, scalar, parameters] = der.itemsOf(der.decode(bytes))
        return privateKeyOf(curveOf(der.itemsOf(parameters)[0]), der.toBigInt(der.bytesOf(scalar)))
      },
      write({ bytes, parameters }) {
        const versionAndScalar = der.itemsOf(der.decode(bytes)).slice(0, 2)
        return der.encode(
          der.sequence(...versionAndScalar, der.tagged(0, curveOf(parameters).parameters)),
        )
      },
    },
  }
}

export const ecc = familyOf('ECC', ECC_CURVES)
export const sm2 = familyOf('SM2', [SM2_CURVE])
