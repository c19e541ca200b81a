import * as v from 'valibot'

import { notSupported, parameterError } from '../../../../device/business-error.js'
import { api, attempt, blobOf } from '../api.js'
import { familyNamed } from '../keys/generators.js'
import { materialOf, PriKey, PubKey } from '../keys/key-pair.js'
import { toKeyObject } from '../keys/material.js'
import { openssl } from '../libraries.js'

export class KeyAgreement {
  readonly #family: 'ECC' | 'X25519' | 'DH'

  constructor(readonly algName: string) {
    const family = familyNamed(algName)?.name
    if (!family) throw parameterError(`"${algName}" names no algorithm`)
    if (family !== 'ECC' && family !== 'X25519' && family !== 'DH')
      throw notSupported(`${family} has no key agreement`)
    this.#family = family
  }

  readonly #generate = api.operation(
    'KeyAgreement.generateSecret',
    [v.instance(PriKey), v.instance(PubKey)],
    (_, priKey, pubKey) =>
      attempt('agree on a secret', () => {
        const privateKey = toKeyObject(materialOf(priKey, this.#family, 'private'))
        const publicKey = toKeyObject(materialOf(pubKey, this.#family, 'public'))
        return blobOf(openssl().diffieHellman({ privateKey, publicKey }))
      }),
  )
  readonly generateSecret = this.#generate.async
  readonly generateSecretSync = this.#generate.sync
}

export function createKeyAgreement(algName: string): KeyAgreement {
  return new KeyAgreement(...api.parse('createKeyAgreement', [v.string()], [algName]))
}
