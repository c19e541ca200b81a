import * as v from 'valibot'

import { notSupported, parameterError } from '../../../device/business-error.js'
import { api, attempt, Blob, blobOf, Bytes, type DataBlob } from './api.js'
import { asymmetricEngine } from './asymmetric/cipher.js'
import {
  type CipherEngine,
  type CipherParams,
  Params,
  type ParamsSpec,
  type Run,
} from './cipher-engine.js'
import { CipherSpecItem, CryptoMode } from './enums.js'
import { Key } from './key.js'
import { symmetricEngine } from './symmetric/cipher.js'

const AnyKey = v.custom<Key>((value) => value instanceof Key, 'Expected a Key')
const AnyParams = v.nullish(Params as v.GenericSchema as v.GenericSchema<ParamsSpec, CipherParams>)

/** The platform gives null for no output, although it declares a `DataBlob`. */
function outputOf(bytes: Uint8Array): DataBlob {
  return (bytes.length > 0 ? blobOf(bytes) : null) as DataBlob
}

export class Cipher {
  readonly #engine: CipherEngine
  #run: Run | undefined

  constructor(readonly algName: string) {
    const words = algName.split('|').filter(Boolean)
    const engine = symmetricEngine(words) ?? asymmetricEngine(algName)
    if (!engine) throw notSupported(`"${algName}" names no cipher`)
    this.#engine = engine
  }

  readonly #init = api.operation(
    'Cipher.init',
    [v.enum(CryptoMode), AnyKey, AnyParams],
    (_, mode, key, params) => {
      if (this.#run && !this.#engine.isSymmetric)
        throw parameterError('The cipher already has a key')
      this.#run = attempt('start the cipher', () =>
        this.#engine.start(mode === CryptoMode.ENCRYPT_MODE, key, params ?? undefined),
      )
    },
  )
  readonly init = this.#init.async
  readonly initSync = this.#init.sync

  readonly #update = api.operation('Cipher.update', [Blob], (_, data) =>
    outputOf(attempt('update the cipher', () => this.#started().update(data))),
  )
  readonly update = this.#update.async
  readonly updateSync = this.#update.sync

  readonly #finish = api.operation('Cipher.doFinal', [v.nullable(Blob)], (_, data) => {
    const run = this.#started()
    if (this.#engine.isSymmetric) this.#run = undefined
    return outputOf(attempt('finish the cipher', () => run.finish(data ?? new Uint8Array())))
  })
  readonly doFinal = this.#finish.async
  readonly doFinalSync = this.#finish.sync

  setCipherSpec(itemType: CipherSpecItem, itemValue: Uint8Array): void {
    const schemas = [v.literal(CipherSpecItem.OAEP_MGF1_PSRC_UINT8ARR), Bytes] as const
    const [, label] = api.parse('setCipherSpec', schemas, [itemType, itemValue])
    if (this.#engine.isSymmetric) throw notSupported(`${this.algName} has no specifications`)
    if (!this.#engine.setLabel) throw parameterError(`${this.algName} does not use OAEP`)
    this.#engine.setLabel(new Uint8Array(label))
  }

  getCipherSpec(itemType: CipherSpecItem): string | Uint8Array {
    const [item] = api.parse('getCipherSpec', [v.enum(CipherSpecItem)], [itemType])
    if (this.#engine.isSymmetric) throw notSupported(`${this.algName} has no specifications`)
    const value = this.#engine.getSpec?.(item)
    if (value === undefined) throw parameterError(`${this.algName} has no ${CipherSpecItem[item]}`)
    return value
  }

  #started(): Run {
    if (!this.#run) throw parameterError('The cipher has no key: call init first')
    return this.#run
  }
}

export function createCipher(transformation: string): Cipher {
  return new Cipher(
    ...api.parse('createCipher', [v.pipe(v.string(), v.nonEmpty())], [transformation]),
  )
}
