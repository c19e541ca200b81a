import * as v from 'valibot'

import { notSupported, parameterError } from '../../../../device/business-error.js'
import { api, attempt, Blob, blobOf, Bytes, type DataBlob, FilledBlob } from '../api.js'
import { SignSpecItem } from '../enums.js'
import type { Key } from '../key.js'
import { materialOf, PriKey, PubKey } from '../keys/key-pair.js'
import type { Material } from '../keys/material.js'
import { longestSalt, type Scheme, schemeOf, type Settings } from './schemes.js'
import { readTransformation, type Transformation } from './transformation.js'

const DEFAULT_SM2_USER_ID = '1234567812345678'

/** What signing and verifying share: a scheme, its settings, a key, and the message so far. */
class Session {
  readonly scheme: Scheme
  readonly #transformation: Transformation
  readonly #settings: Settings = { userId: Buffer.from(DEFAULT_SM2_USER_ID) }
  #key: Material | undefined
  #parts: Uint8Array[] = []

  constructor(algName: string) {
    const transformation = readTransformation(algName)
    if (!transformation) throw parameterError(`"${algName}" names no kind of signature`)
    this.#transformation = transformation
    this.scheme = schemeOf(transformation, this.#settings)
  }

  get key(): Material {
    if (!this.#key) throw parameterError('There is no key: call init first')
    return this.#key
  }

  start(key: Key, half: 'private' | 'public'): void {
    if (this.#key) throw parameterError('There is already a key')
    this.#key = materialOf(key, this.#transformation.family, half)
  }

  add(part: Uint8Array): void {
    if (!this.#key) throw parameterError('There is no key: call init first')
    if (this.#transformation.family === 'Ed25519' || this.scheme.recover)
      throw notSupported('This kind of signature takes its whole message at once')
    this.#parts.push(part)
  }

  takeMessage(last: Uint8Array | null | undefined): Uint8Array {
    if (!last && this.#parts.length === 0) throw parameterError('There is no message')
    return Buffer.concat([...this.#parts.splice(0), last ?? new Uint8Array()])
  }

  setSpec(item: SignSpecItem, value: number | Uint8Array): void {
    const { family, options } = this.#transformation
    if (family !== 'RSA' && family !== 'SM2') throw notSupported(`${family} has no specifications`)
    if (item === SignSpecItem.SM2_USER_ID_UINT8ARR && family === 'SM2') {
      this.#settings.userId = new Uint8Array(api.parse('setSpec', [Bytes], [value])[0])
    } else if (item === SignSpecItem.PSS_SALT_LEN_NUM && options.has('PSS')) {
      this.#settings.saltLength = api.parse(
        'setSpec',
        [v.pipe(v.number(), v.integer(), v.minValue(0))],
        [value],
      )[0]
    } else throw parameterError(`Item ${item} cannot be set for this kind of signature`)
  }

  getSpec(item: SignSpecItem): string | number {
    const { family, hash, maskHash, options } = this.#transformation
    if (family !== 'RSA') throw notSupported(`${family} has no specifications to read`)
    if (hash && maskHash && options.has('PSS')) {
      if (item === SignSpecItem.PSS_MD_NAME_STR) return hash
      if (item === SignSpecItem.PSS_MGF_NAME_STR) return 'MGF1'
      if (item === SignSpecItem.PSS_MGF1_MD_STR) return maskHash
      if (item === SignSpecItem.PSS_TRAILER_FIELD_NUM) return 1
      if (item === SignSpecItem.PSS_SALT_LEN_NUM)
        return this.#settings.saltLength ?? longestSalt(this.key, hash)
    }
    throw parameterError(`This kind of signature has no item ${item}`)
  }
}

export class Sign {
  readonly #session: Session

  constructor(readonly algName: string) {
    this.#session = new Session(algName)
  }

  readonly #init = api.operation('Sign.init', [v.instance(PriKey)], (_, key) =>
    this.#session.start(key, 'private'),
  )
  readonly init = this.#init.async
  readonly initSync = this.#init.sync

  readonly #update = api.operation('Sign.update', [FilledBlob], (_, data) =>
    this.#session.add(data),
  )
  readonly update = this.#update.async
  readonly updateSync = this.#update.sync

  readonly #sign = api.operation('Sign.sign', [v.nullable(Blob)], (_, data) => {
    const { scheme, key } = this.#session
    return blobOf(attempt('sign', () => scheme.sign(key, this.#session.takeMessage(data))))
  })
  readonly sign = this.#sign.async
  readonly signSync = this.#sign.sync

  setSignSpec(itemType: SignSpecItem, itemValue: number | Uint8Array): void {
    this.#session.setSpec(itemType, itemValue)
  }

  getSignSpec(itemType: SignSpecItem): string | number {
    return this.#session.getSpec(itemType)
  }
}

export class Verify {
  readonly #session: Session

  constructor(readonly algName: string) {
    this.#session = new Session(algName)
  }

  readonly #init = api.operation('Verify.init', [v.instance(PubKey)], (_, key) =>
    this.#session.start(key, 'public'),
  )
  readonly init = this.#init.async
  readonly initSync = this.#init.sync

  readonly #update = api.operation('Verify.update', [FilledBlob], (_, data) =>
    this.#session.add(data),
  )
  readonly update = this.#update.async
  readonly updateSync = this.#update.sync

  readonly #verify = api.operation(
    'Verify.verify',
    [v.nullable(Blob), FilledBlob],
    (_, data, signature) => {
      const { scheme, key } = this.#session
      return attempt('verify', () => scheme.verify(key, this.#session.takeMessage(data), signature))
    },
  )
  readonly verify = this.#verify.async
  readonly verifySync = this.#verify.sync

  readonly #recover = api.operation(
    'Verify.recover',
    [FilledBlob],
    (_, signature): DataBlob | null => {
      const { scheme, key } = this.#session
      const signed = attempt('recover the data', () => scheme.recover?.(key, signature))
      if (!signed) throw notSupported(`"${this.algName}" lacks the word Recover`)
      return blobOf(signed)
    },
  )
  readonly recover = this.#recover.async
  readonly recoverSync = this.#recover.sync

  setVerifySpec(itemType: SignSpecItem, itemValue: number | Uint8Array): void {
    this.#session.setSpec(itemType, itemValue)
  }

  getVerifySpec(itemType: SignSpecItem): string | number {
    return this.#session.getSpec(itemType)
  }
}

export function createSign(algName: string): Sign {
  return new Sign(...api.parse('createSign', [v.string()], [algName]))
}

export function createVerify(algName: string): Verify {
  return new Verify(...api.parse('createVerify', [v.string()], [algName]))
}
