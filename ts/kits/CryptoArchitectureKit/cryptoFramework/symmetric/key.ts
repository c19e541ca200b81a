import * as v from 'valibot'

import { notSupported, parameterError } from '../../../../device/business-error.js'
import { api, blobOf, type DataBlob, FilledBlob } from '../api.js'
import { HASHES, isHashName } from '../hashes.js'
import { Key } from '../key.js'
import { openssl } from '../libraries.js'

export type BlockCipher = 'AES' | 'SM4' | '3DES' | 'DES'

export const KEY_KINDS = new Map<string, { cipher: BlockCipher; length: number }>([
  ['AES128', { cipher: 'AES', length: 16 }],
  ['AES192', { cipher: 'AES', length: 24 }],
  ['AES256', { cipher: 'AES', length: 32 }],
  ['SM4_128', { cipher: 'SM4', length: 16 }],
  ['3DES192', { cipher: '3DES', length: 24 }],
  ['DES64', { cipher: 'DES', length: 8 }],
])

const MAX_HMAC_KEY_LENGTH = 4096

export class SymKey extends Key {
  readonly format = 'PKCS#8'
  readonly #bytes: Uint8Array

  constructor(
    readonly algName: string,
    bytes: Uint8Array,
  ) {
    super()
    this.#bytes = bytes
  }

  getEncoded(): DataBlob {
    return blobOf(this.#bytes)
  }

  clearMem(): void {
    this.#bytes.fill(0)
  }
}

/** Undefined for plain `HMAC`, whose keys may have any length. */
function keyLength(algName: string): number | undefined {
  if (algName === 'HMAC') return undefined
  const [kind = '', hash = ''] = algName.split('|')
  if (kind === 'HMAC' && isHashName(hash)) return HASHES[hash].length
  const length = KEY_KINDS.get(kind)?.length
  if (length === undefined) throw notSupported(`"${algName}" is not a kind of symmetric key`)
  return length
}

export class SymKeyGenerator {
  readonly #length: number | undefined

  constructor(readonly algName: string) {
    this.#length = keyLength(algName)
  }

  readonly #generate = api.operation('generateSymKey', [], () => {
    if (this.#length === undefined)
      throw parameterError('A random HMAC key needs a digest, as in "HMAC|SHA256"')
    return this.#keyOf(openssl().randomBytes(this.#length))
  })
  readonly generateSymKey = this.#generate.async
  readonly generateSymKeySync = this.#generate.sync

  readonly #convert = api.operation('SymKeyGenerator.convertKey', [FilledBlob], (_, bytes) => {
    const fits = this.#length ? bytes.length === this.#length : bytes.length <= MAX_HMAC_KEY_LENGTH
    if (fits) return this.#keyOf(bytes)
    const expected = this.#length ?? `at most ${MAX_HMAC_KEY_LENGTH}`
    throw parameterError(`A key of ${this.algName} has ${expected} bytes, not ${bytes.length}`)
  })
  readonly convertKey = this.#convert.async
  readonly convertKeySync = this.#convert.sync

  #keyOf(bytes: Uint8Array): SymKey {
    const [kind = ''] = this.algName.split('|')
    return new SymKey(kind === 'HMAC' ? `HMAC${bytes.length * 8}` : kind, bytes)
  }
}

export function createSymKeyGenerator(algName: string): SymKeyGenerator {
  return new SymKeyGenerator(...api.parse('createSymKeyGenerator', [v.string()], [algName]))
}
