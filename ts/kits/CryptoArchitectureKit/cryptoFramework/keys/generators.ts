import * as v from 'valibot'

import { parameterError } from '../../../../device/business-error.js'
import { api, attempt, FilledBlob, operationError } from '../api.js'
import { AsyKeySpecType } from '../enums.js'
import { ed25519, x25519 } from './curve25519.js'
import { ecc, sm2 } from './elliptic.js'
import { dh, dsa } from './finite-field.js'
import { type KeyPair, PriKey, PubKey } from './key-pair.js'
import {
  type Family,
  type Material,
  publicKeyOf,
  readStandard,
  type Specified,
  toKeyObject,
} from './material.js'
import { readPem } from './pem.js'
import { rsa } from './rsa.js'
import type { AsyKeySpec } from './specs.js'

const FAMILIES = [rsa, ecc, sm2, dsa, dh, ed25519, x25519]

/** The family of a word such as `ECC` or `ECC256`. */
export function familyNamed(word: string): Family | undefined {
  return FAMILIES.find((family) => family.name === word || family.generator([word]))
}

/** The platform leaves a missing half null, although it declares both. */
function pairOf(family: Family, publicKey?: Material, privateKey?: Material): KeyPair {
  return {
    pubKey: publicKey ? new PubKey(family, publicKey) : null,
    priKey: privateKey ? new PriKey(family, privateKey) : null,
  } as KeyPair
}

function generatePair(family: Family, generate: () => Material): KeyPair {
  return attempt('generate a key pair', () => {
    const privateKey = generate()
    return pairOf(family, publicKeyOf(privateKey), privateKey)
  })
}

/** Has OpenSSL check the key, as for a point that is not on its curve. */
function checked(key: Material): Material {
  toKeyObject(key)
  return key
}

export class AsyKeyGenerator {
  readonly #family: Family
  readonly #generatePrivate: () => Material

  constructor(readonly algName: string) {
    const words = algName.split('|')
    const family = familyNamed(words[0] ?? '')
    const generate = family?.generator(words)
    if (!family || !generate) throw parameterError(`"${algName}" is not a kind of key pair`)
    this.#family = family
    this.#generatePrivate = generate
  }

  readonly #generate = api.operation('generateKeyPair', [], () =>
    generatePair(this.#family, this.#generatePrivate),
  )
  readonly generateKeyPair = this.#generate.async
  readonly generateKeyPairSync = this.#generate.sync

  readonly #convert = api.operation(
    'convertKey',
    [v.nullable(FilledBlob), v.nullable(FilledBlob)],
    (_, pubKey, priKey) => this.#readPair(pubKey, priKey, (bytes) => bytes),
  )
  readonly convertKey = this.#convert.async
  readonly convertKeySync = this.#convert.sync

  readonly #convertPem = api.operation(
    'convertPemKey',
    [v.nullable(v.string()), v.nullable(v.string()), v.optional(v.string())],
    (_, pubKey, priKey, password) =>
      this.#readPair(pubKey, priKey, (text, isPrivate) => readPem(text, isPrivate, password)),
  )
  readonly convertPemKey = this.#convertPem.async
  readonly convertPemKeySync = this.#convertPem.sync

  #readPair<Source>(
    pubKey: Source | null,
    priKey: Source | null,
    toDer: (source: Source, isPrivate: boolean) => Uint8Array,
  ): KeyPair {
    if (!pubKey && !priKey) throw parameterError('Both keys are missing')
    const read = (source: Source | null, isPrivate: boolean) =>
      source
        ? attempt(`read the ${isPrivate ? 'private' : 'public'} key`, () =>
            this.#read(toDer(source, isPrivate), isPrivate),
          )
        : undefined
    return pairOf(this.#family, read(pubKey, false), read(priKey, true))
  }

  #read(bytes: Uint8Array, isPrivate: boolean): Material {
    const key = readStandard(bytes, isPrivate) ?? this.#family.traditional?.read(bytes, isPrivate)
    if (key?.oid !== this.#family.oid || key.isPrivate !== isPrivate)
      throw operationError(`The data is not a key of ${this.#family.name}`)
    return checked(key)
  }
}

export class AsyKeyGeneratorBySpec {
  readonly algName: string
  readonly #family: Family
  readonly #specType: AsyKeySpecType
  readonly #keys: Specified

  constructor(spec: AsyKeySpec) {
    const family = FAMILIES.find(({ name }) => name === spec.algName)
    if (!family) throw parameterError(`"${spec.algName}" is not a public-key algorithm`)
    this.algName = family.name
    this.#family = family
    this.#specType = spec.specType
    this.#keys = attempt('use the specification', () => family.fromSpec(spec), parameterError)
  }

  readonly #pair = api.operation('generateKeyPair', [], (): KeyPair => {
    const { generate } = this.#keys
    if (generate && this.#specType === AsyKeySpecType.COMMON_PARAMS_SPEC)
      return generatePair(this.#family, generate)
    return pairOf(this.#family, this.#half('publicKey'), this.#half('privateKey'))
  })
  readonly generateKeyPair = this.#pair.async
  readonly generateKeyPairSync = this.#pair.sync

  readonly #private = api.operation(
    'generatePriKey',
    [],
    () => new PriKey(this.#family, this.#half('privateKey')),
  )
  readonly generatePriKey = this.#private.async
  readonly generatePriKeySync = this.#private.sync

  readonly #public = api.operation(
    'generatePubKey',
    [],
    () => new PubKey(this.#family, this.#half('publicKey')),
  )
  readonly generatePubKey = this.#public.async
  readonly generatePubKeySync = this.#public.sync

  #half(half: 'privateKey' | 'publicKey'): Material {
    const key = this.#keys[half]
    if (!key) throw parameterError(`A ${AsyKeySpecType[this.#specType]} has no ${half}`)
    return attempt('make the key', () => checked(key))
  }
}

export function createAsyKeyGenerator(algName: string): AsyKeyGenerator {
  return new AsyKeyGenerator(...api.parse('createAsyKeyGenerator', [v.string()], [algName]))
}

export function createAsyKeyGeneratorBySpec(asyKeySpec: AsyKeySpec): AsyKeyGeneratorBySpec {
  api.parse('createAsyKeyGeneratorBySpec', [v.object({ algName: v.string() })], [asyKeySpec])
  return new AsyKeyGeneratorBySpec(asyKeySpec)
}
