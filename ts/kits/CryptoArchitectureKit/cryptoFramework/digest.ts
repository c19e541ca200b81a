import type { Hash } from 'node:crypto'

import * as v from 'valibot'

import { api, Blob, blobOf } from './api.js'
import { HASHES, type HashName, hashNamed } from './hashes.js'
import { openssl } from './libraries.js'

export class Md {
  readonly algName: HashName
  readonly #hash: Hash

  constructor(algName: HashName) {
    this.algName = algName
    this.#hash = openssl().createHash(algName)
  }

  readonly #update = api.operation('Md.update', [Blob], (_, data) => void this.#hash.update(data))
  readonly update = this.#update.async
  readonly updateSync = this.#update.sync

  readonly #digest = api.operation('Md.digest', [], () => blobOf(this.#hash.copy().digest()))
  readonly digest = this.#digest.async
  readonly digestSync = this.#digest.sync

  getMdLength(): number {
    return HASHES[this.algName].length
  }
}

export function createMd(algName: string): Md {
  return new Md(hashNamed(...api.parse('createMd', [v.string()], [algName])))
}
