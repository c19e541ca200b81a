import type { WeierstrassPointCons } from '@noble/curves/abstract/weierstrass.js'

import * as der from '../der.js'
import { curveMath, openssl } from '../libraries.js'
import { readStandard } from './material.js'
import type { Point } from './specs.js'

export interface CurveNumbers {
  p: bigint
  a: bigint
  b: bigint
  g: Point
  n: bigint
  h: number
}

export interface Curve extends CurveNumbers {
  nid?: string
  /** How a key refers to the curve: by its identifier, or else by its numbers. */
  parameters: der.Der
}

export interface CurveName {
  /** In algorithm strings. */
  word: string
  /** In specifications. */
  nid: string
  openssl: string
  oid: string
  bits: number
}

const PRIME_FIELD = '1.2.840.10045.1.1'

export const SM2_CURVE = {
  word: 'SM2_256',
  nid: 'NID_sm2',
  openssl: 'SM2',
  oid: '1.2.156.10197.1.301',
  bits: 256,
}

export const ECC_CURVES: CurveName[] = [
  { word: 'ECC224', nid: 'NID_secp224r1', openssl: 'secp224r1', oid: '1.3.132.0.33', bits: 224 },
  {
    word: 'ECC256',
    nid: 'NID_X9_62_prime256v1',
    openssl: 'prime256v1',
    oid: '1.2.840.10045.3.1.7',
    bits: 256,
  },
  { word: 'ECC384', nid: 'NID_secp384r1', openssl: 'secp384r1', oid: '1.3.132.0.34', bits: 384 },
  { word: 'ECC521', nid: 'NID_secp521r1', openssl: 'secp521r1', oid: '1.3.132.0.35', bits: 521 },
  {
    word: 'ECC_Secp256k1',
    nid: 'NID_secp256k1',
    openssl: 'secp256k1',
    oid: '1.3.132.0.10',
    bits: 256,
  },
  ...[160, 192, 224, 256, 320, 384, 512].flatMap((bits, size) =>
    ['r1', 't1'].map((form, twist) => ({
      word: `ECC_BrainPoolP${bits}${form}`,
      nid: `NID_brainpoolP${bits}${form}`,
      openssl: `brainpoolP${bits}${form}`,
      oid: `1.3.36.3.3.2.8.1.1.${2 * size + twist + 1}`,
      bits,
    })),
  ),
]

export const CURVES = [...ECC_CURVES, SM2_CURVE]

const namedCurves = new Map<CurveName, Curve>()

function readNumbers(parameters: der.Der | undefined): CurveNumbers {
  const [, field, equation, base, order, cofactor] = der.itemsOf(parameters)
  const [a, b] = der.itemsOf(equation)
  const g = der.bytesOf(base).subarray(1)
  return {
    p: der.integerOf(der.itemsOf(field)[1]),
    a: der.toBigInt(der.bytesOf(a)),
    b: der.toBigInt(der.bytesOf(b)),
    g: { x: der.toBigInt(g.subarray(0, g.length / 2)), y: der.toBigInt(g.subarray(g.length / 2)) },
    n: der.integerOf(order),
    h: Number(der.integerOf(cofactor)),
  }
}

function writeNumbers(curve: CurveNumbers): der.Der {
  const { p, a, b, g, n, h } = curve
  return der.sequence(
    der.integer(1n),
    der.sequence(der.oid(PRIME_FIELD), der.integer(p)),
    der.sequence(...[a, b].map((value) => der.octets(der.toBytes(value, der.byteLength(p))))),
    der.octets(encodePoint(curve, g)),
    der.integer(n),
    der.integer(BigInt(h)),
  )
}

/** OpenSSL tells a curve's numbers only inside a key that spells them out. */
export function curveNamed(name: CurveName): Curve {
  let curve = namedCurves.get(name)
  if (!curve) {
    const { publicKey } = openssl().generateKeyPairSync('ec', {
      namedCurve: name.openssl,
      paramEncoding: 'explicit',
    })
    const key = readStandard(publicKey.export({ type: 'spki', format: 'der' }), false)
    curve = { ...readNumbers(key?.parameters), nid: name.nid, parameters: der.oid(name.oid) }
    namedCurves.set(name, curve)
  }
  return curve
}

export function curveWith(numbers: CurveNumbers): Curve {
  const parameters = writeNumbers(numbers)
  const named = CURVES.filter(({ bits }) => bits === der.bitLength(numbers.p))
    .map(curveNamed)
    .find((curve) => der.encode(writeNumbers(curve)).equals(der.encode(parameters)))
  return named ?? { ...numbers, parameters }
}

export function curveOf(parameters: der.Der | undefined): Curve {
  const oid = der.oidOf(parameters)
  if (oid === undefined) return curveWith(readNumbers(parameters))
  const name = CURVES.find((each) => each.oid === oid)
  if (!name) throw new RangeError(`the platform lacks the curve ${oid}`)
  return curveNamed(name)
}

export function pointsOn({ p, a, b, g, n, h }: CurveNumbers): WeierstrassPointCons<bigint> {
  return curveMath().weierstrass({ p, a, b, n, h: BigInt(h), Gx: g.x, Gy: g.y })
}

/** Uncompressed. */
export function encodePoint({ p }: CurveNumbers, { x, y }: Point): Buffer {
  const length = der.byteLength(p)
  return Buffer.concat([Uint8Array.of(4), der.toBytes(x, length), der.toBytes(y, length)])
}

export function decodePoint(curve: CurveNumbers, bytes: Uint8Array): Point {
  const { x, y } = pointsOn(curve).fromBytes(bytes).toAffine()
  return { x, y }
}

/** From 1 up to, but not including, `limit`. The spare bytes make the bias negligible. */
export function randomBelow(limit: bigint): bigint {
  return (der.toBigInt(openssl().randomBytes(der.byteLength(limit) + 16)) % (limit - 1n)) + 1n
}
