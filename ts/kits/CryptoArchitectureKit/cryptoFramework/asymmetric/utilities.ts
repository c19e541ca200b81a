import * as v from 'valibot'

import { api, attempt, blobOf, Bytes, type DataBlob, FilledBlob } from '../api.js'
import * as der from '../der.js'
import { Unsigned } from '../keys/read-spec.js'
import { readCipherText, type SM2CipherTextSpec, writeCipherText } from './sm2.js'

export interface EccSignatureSpec {
  r: bigint
  s: bigint
}

const Order = v.nullish(v.picklist(['C1C3C2', '']))
const CipherText = v.object({
  xCoordinate: Unsigned,
  yCoordinate: Unsigned,
  cipherTextData: v.pipe(
    Bytes,
    v.check(({ length }) => length > 0, 'Expected at least one byte'),
  ),
  hashData: v.pipe(
    Bytes,
    v.check(({ length }) => length === 32, 'Expected 32 bytes'),
  ),
})

export class SM2CryptoUtil {
  static genCipherTextBySpec(spec: SM2CipherTextSpec, mode?: string): DataBlob {
    return blobOf(
      writeCipherText(api.parse('genCipherTextBySpec', [CipherText, Order], [spec, mode])[0]),
    )
  }

  static getCipherTextSpec(cipherText: DataBlob, mode?: string): SM2CipherTextSpec {
    const [bytes] = api.parse('getCipherTextSpec', [FilledBlob, Order], [cipherText, mode])
    return attempt('read the ciphertext', () => readCipherText(bytes))
  }
}

export class SignatureUtils {
  static genEccSignatureSpec(data: Uint8Array): EccSignatureSpec {
    api.parse('genEccSignatureSpec', [Bytes], [data])
    return attempt('read the signature', () => {
      const [r, s] = der.itemsOf(der.decode(data))
      return { r: der.integerOf(r), s: der.integerOf(s) }
    })
  }

  static genEccSignature(spec: EccSignatureSpec): Uint8Array {
    const [{ r, s }] = api.parse(
      'genEccSignature',
      [v.object({ r: Unsigned, s: Unsigned })],
      [spec],
    )
    return new Uint8Array(der.encode(der.integers(r, s)))
  }
}
