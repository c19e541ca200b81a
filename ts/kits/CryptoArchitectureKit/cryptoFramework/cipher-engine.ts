import * as v from 'valibot'

import { Blob, type DataBlob } from './api.js'
import type { CipherSpecItem } from './enums.js'
import type { Key } from './key.js'

export interface ParamsSpec {
  algName: string
}
export interface IvParamsSpec extends ParamsSpec {
  iv: DataBlob
}
export interface GcmParamsSpec extends IvParamsSpec {
  aad: DataBlob
  authTag: DataBlob
}
export type CcmParamsSpec = GcmParamsSpec

export const Params = v.variant('algName', [
  v.object({ algName: v.literal('IvParamsSpec'), iv: Blob }),
  v.object({
    algName: v.picklist(['GcmParamsSpec', 'CcmParamsSpec']),
    iv: Blob,
    aad: v.nullish(Blob),
    authTag: Blob,
  }),
])
export type CipherParams = v.InferOutput<typeof Params>

/** One direction of a cipher, under one key. */
export interface Run {
  update(data: Uint8Array): Uint8Array
  finish(data: Uint8Array): Uint8Array
}

/** What a transformation such as `AES128|CBC|PKCS7` stands for. */
export interface CipherEngine {
  /** A symmetric run ends with `doFinal`. An asymmetric one serves many messages. */
  isSymmetric: boolean
  start(encrypts: boolean, key: Key, params: CipherParams | undefined): Run
  getSpec?(item: CipherSpecItem): string | Uint8Array | undefined
  setLabel?(label: Uint8Array): void
}
