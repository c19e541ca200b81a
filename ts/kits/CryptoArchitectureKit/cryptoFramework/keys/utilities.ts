import * as v from 'valibot'

import { parameterError } from '../../../../device/business-error.js'
import { api, attempt, Bytes } from '../api.js'
import { AsyKeySpecType } from '../enums.js'
import { openssl } from '../libraries.js'
import { type Curve, curveNamed, CURVES, decodePoint, pointsOn, SM2_CURVE } from './curves.js'
import { DH_GROUPS } from './dh-groups.js'
import { Coordinates } from './read-spec.js'
import type { DHCommonParamsSpec, ECCCommonParamsSpec, ECFieldFp, Point } from './specs.js'

const specType = AsyKeySpecType.COMMON_PARAMS_SPEC

/** Twice the strength of each named group, in bits. */
const SHORTEST_DH_KEYS = new Map([
  [2048, 224],
  [3072, 256],
  [4096, 304],
  [6144, 352],
  [8192, 400],
])

function curveWithNid(nid: string): Curve {
  const name = CURVES.find((each) => each.nid === nid)
  if (!name) throw parameterError(`"${nid}" is not the name of a curve`)
  return curveNamed(name)
}

export class ECCKeyUtil {
  static genECCCommonParamsSpec(curveName: string): ECCCommonParamsSpec {
    const { p, a, b, g, n, h } = curveWithNid(
      ...api.parse('genECCCommonParamsSpec', [v.string()], [curveName]),
    )
    const field: ECFieldFp = { fieldType: 'Fp', p }
    return {
      algName: curveName === SM2_CURVE.nid ? 'SM2' : 'ECC',
      specType,
      field,
      a,
      b,
      g: { ...g },
      n,
      h,
    }
  }

  static convertPoint(curveName: string, encodedPoint: Uint8Array): Point {
    const [nid, bytes] = api.parse('convertPoint', [v.string(), Bytes], [curveName, encodedPoint])
    return attempt('read the point', () => decodePoint(curveWithNid(nid), new Uint8Array(bytes)))
  }

  static getEncodedPoint(curveName: string, point: Point, format: string): Uint8Array {
    const schemas = [v.string(), Coordinates, v.picklist(['COMPRESSED', 'UNCOMPRESSED'])] as const
    const [nid, coordinates] = api.parse('getEncodedPoint', schemas, [curveName, point, format])
    return attempt('write the point', () =>
      pointsOn(curveWithNid(nid))
        .fromAffine(coordinates)
        .toBytes(format === 'COMPRESSED'),
    )
  }
}

export class DHKeyUtil {
  static genDHCommonParamsSpec(pLen: number, skLen?: number): DHCommonParamsSpec {
    const Count = v.pipe(v.number(), v.integer(), v.minValue(0))
    const [bits, l] = api.parse(
      'genDHCommonParamsSpec',
      [Count, v.optional(Count, 0)],
      [pLen, skLen],
    )
    if (l > bits) throw parameterError('skLen exceeds pLen')
    if (bits < 512 || bits > 10_000)
      throw parameterError(`A prime has 512 to 10000 bits, not ${bits}`)
    const shortest = SHORTEST_DH_KEYS.get(bits) ?? 0
    if (l > 0 && l < shortest) throw parameterError(`skLen is below ${shortest}`)
    // Such a prime makes 2 a generator of the subgroup of prime order.
    const p =
      DH_GROUPS.get(`DH_ffdhe${bits}`)?.().p ??
      openssl().generatePrimeSync(bits, { safe: true, add: 24n, rem: 23n, bigint: true })
    return { algName: 'DH', specType, p, g: 2n, l }
  }
}
