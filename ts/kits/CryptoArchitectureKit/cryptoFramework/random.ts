import * as v from 'valibot'

import { api, blobOf, type DataBlob, FilledBlob } from './api.js'
import { openssl } from './libraries.js'

const Length = v.pipe(v.number(), v.transform(Math.trunc), v.minValue(1), v.maxValue(2 ** 31 - 1))

const generate = api.operation('generateRandom', [Length], (_, length) =>
  blobOf(openssl().randomBytes(length)),
)

export class Random {
  readonly algName = 'CTR_DRBG'
  readonly generateRandom = generate.async
  readonly generateRandomSync = generate.sync

  /** A seed only adds entropy on the platform, so no output ever depends on it predictably. */
  setSeed(seed: DataBlob): void {
    api.parse('setSeed', [FilledBlob], [seed])
  }
}

export function createRandom(): Random {
  return new Random()
}
