import type { DataBlob } from './api.js'

export abstract class Key {
  abstract readonly format: string
  abstract readonly algName: string
  abstract getEncoded(): DataBlob
}
