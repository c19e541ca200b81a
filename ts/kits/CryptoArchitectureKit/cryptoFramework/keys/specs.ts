import type { AsyKeySpecType } from '../enums.js'

export interface AsyKeySpec {
  algName: string
  specType: AsyKeySpecType
}
export interface Point {
  x: bigint
  y: bigint
}
export interface ECField {
  fieldType: string
}
export interface ECFieldFp extends ECField {
  p: bigint
}
export interface ECCCommonParamsSpec extends AsyKeySpec {
  field: ECField
  a: bigint
  b: bigint
  g: Point
  n: bigint
  h: number
}
export interface DSACommonParamsSpec extends AsyKeySpec {
  p: bigint
  q: bigint
  g: bigint
}
export interface DHCommonParamsSpec extends AsyKeySpec {
  p: bigint
  g: bigint
  l: number
}
export interface RSACommonParamsSpec extends AsyKeySpec {
  n: bigint
}

interface PrivateSpec extends AsyKeySpec {
  sk: bigint
}
interface PublicSpec<Value = bigint> extends AsyKeySpec {
  pk: Value
}

export type DSAPubKeySpec = PublicSpec & { params: DSACommonParamsSpec }
export type DSAKeyPairSpec = DSAPubKeySpec & PrivateSpec
export type ECCPriKeySpec = PrivateSpec & { params: ECCCommonParamsSpec }
export type ECCPubKeySpec = PublicSpec<Point> & { params: ECCCommonParamsSpec }
export type ECCKeyPairSpec = ECCPriKeySpec & ECCPubKeySpec
export type DHPriKeySpec = PrivateSpec & { params: DHCommonParamsSpec }
export type DHPubKeySpec = PublicSpec & { params: DHCommonParamsSpec }
export type DHKeyPairSpec = DHPriKeySpec & DHPubKeySpec
export type RSAPubKeySpec = PublicSpec & { params: RSACommonParamsSpec }
export type RSAKeyPairSpec = RSAPubKeySpec & PrivateSpec
export type ED25519PriKeySpec = PrivateSpec
export type ED25519PubKeySpec = PublicSpec
export type ED25519KeyPairSpec = PrivateSpec & PublicSpec
export type X25519PriKeySpec = PrivateSpec
export type X25519PubKeySpec = PublicSpec
export type X25519KeyPairSpec = PrivateSpec & PublicSpec
