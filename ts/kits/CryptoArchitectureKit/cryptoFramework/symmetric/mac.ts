import * as v from 'valibot'

import { api, Blob, blobOf, operationError } from '../api.js'
import { HASHES, hashNamed } from '../hashes.js'
import { aes, cmac, openssl } from '../libraries.js'
import { SymKey } from './key.js'

export interface MacSpec {
  algName: string
}
export interface HmacSpec extends MacSpec {
  mdName: string
}
export interface CmacSpec extends MacSpec {
  cipherName: string
}

const Spec = v.union([
  v.string(),
  v.object({ algName: v.literal('HMAC'), mdName: v.string() }),
  v.object({ algName: v.literal('CMAC'), cipherName: v.picklist(['AES128', 'AES256']) }),
])

interface Computation {
  update(data: Uint8Array): unknown
  digest(): Uint8Array
}

interface Algorithm {
  length: number
  start(key: Uint8Array): Computation
}

function hmac(mdName: string): Algorithm {
  const hash = hashNamed(mdName)
  return { length: HASHES[hash].length, start: (key) => openssl().createHmac(hash, key) }
}

function aesCmac(cipherName: string): Algorithm {
  return {
    length: 16,
    start(key) {
      if (`AES${key.length * 8}` === cipherName) return new (cmac().CMAC)(new (aes().AES)(key))
      throw operationError(`A key of ${key.length} bytes does not suit ${cipherName}`)
    },
  }
}

export class Mac {
  readonly #algorithm: Algorithm
  #computation: Computation | undefined
  #result: Uint8Array | undefined

  constructor(
    readonly algName: string,
    algorithm: Algorithm,
  ) {
    this.#algorithm = algorithm
  }

  readonly #init = api.operation('Mac.init', [v.instance(SymKey)], (_, key) => {
    this.#computation = this.#algorithm.start(key.getEncoded().data)
    this.#result = undefined
  })
  readonly init = this.#init.async
  readonly initSync = this.#init.sync

  readonly #update = api.operation('Mac.update', [Blob], (_, data) => {
    if (this.#result) throw operationError('The MAC is finished: call init again')
    this.#started().update(data)
  })
  readonly update = this.#update.async
  readonly updateSync = this.#update.sync

  readonly #finish = api.operation('Mac.doFinal', [], () =>
    blobOf((this.#result ??= this.#started().digest())),
  )
  readonly doFinal = this.#finish.async
  readonly doFinalSync = this.#finish.sync

  getMacLength(): number {
    return this.#computation ? this.#algorithm.length : 0
  }

  #started(): Computation {
    if (!this.#computation) throw operationError('The MAC has no key: call init first')
    return this.#computation
  }
}

export function createMac(algorithm: string | MacSpec): Mac {
  const [spec] = api.parse('createMac', [Spec], [algorithm])
  if (typeof spec === 'string') return new Mac(spec, hmac(spec))
  return new Mac(
    spec.algName,
    spec.algName === 'HMAC' ? hmac(spec.mdName) : aesCmac(spec.cipherName),
  )
}
