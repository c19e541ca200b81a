import * as v from 'valibot'

import { parameterError } from '../../../device/business-error.js'
import { reference } from '../../../device/operation.js'
import { api, attempt, blobOf, Bytes } from './api.js'
import { HASHES, type HashName, hashNamed } from './hashes.js'
import { openssl } from './libraries.js'

const Secret = v.union([v.string(), Bytes])
const Count = v.pipe(v.number(), v.integer(), v.minValue(1))
const common = { salt: Bytes, keySize: Count }

const Pbkdf2 = v.object({
  algName: v.literal('PBKDF2'),
  password: Secret,
  iterations: Count,
  ...common,
})
const Hkdf = v.object({ algName: v.literal('HKDF'), key: Secret, info: Bytes, ...common })
const Scrypt = v.object({
  algName: v.literal('SCRYPT'),
  passphrase: Secret,
  n: Count,
  r: Count,
  p: Count,
  maxMemory: Count,
  ...common,
})

export interface KdfSpec {
  algName: string
}
export type PBKDF2Spec = KdfSpec & Omit<v.InferInput<typeof Pbkdf2>, 'algName'>
export type HKDFSpec = KdfSpec & Omit<v.InferInput<typeof Hkdf>, 'algName'>
export type ScryptSpec = KdfSpec & Omit<v.InferInput<typeof Scrypt>, 'algName'>

type Derive = (spec: KdfSpec) => Uint8Array

function deriving<Schema extends v.GenericSchema>(
  schema: Schema,
  derive: (spec: v.InferOutput<Schema>) => Uint8Array,
): Derive {
  return (spec) => derive(...api.parse('Kdf.generateSecret', [schema], [spec]))
}

function extract(hash: HashName, salt: Uint8Array, key: string | Uint8Array): Buffer {
  return openssl().createHmac(hash, salt).update(key).digest()
}

/** The second half of RFC 5869, which Node does not offer by itself. */
function expand(hash: HashName, key: string | Uint8Array, info: Uint8Array, size: number): Buffer {
  const count = Math.ceil(size / HASHES[hash].length)
  if (count > 255) throw new RangeError('HKDF gives at most 255 times the length of its digest')
  const blocks: Buffer[] = []
  for (let index = 1; index <= count; index++) {
    const mac = openssl()
      .createHmac(hash, key)
      .update(blocks.at(-1) ?? '')
    blocks.push(mac.update(info).update(Uint8Array.of(index)).digest())
  }
  return Buffer.concat(blocks, size)
}

function hkdf(hash: HashName, mode = 'EXTRACT_AND_EXPAND'): Derive {
  switch (mode) {
    case 'EXTRACT_AND_EXPAND':
      return deriving(Hkdf, ({ key, salt, info, keySize }) =>
        expand(hash, extract(hash, salt, key), info, keySize),
      )
    case 'EXTRACT_ONLY':
      return deriving(Hkdf, ({ key, salt }) => extract(hash, salt, key))
    case 'EXPAND_ONLY':
      return deriving(Hkdf, ({ key, info, keySize }) => expand(hash, key, info, keySize))
    default:
      throw parameterError(`"${mode}" is not a mode of HKDF`)
  }
}

function derivationNamed(algName: string): Derive {
  const [kind, digest = '', mode] = algName.split('|')
  if (kind === 'HKDF') return hkdf(hashNamed(digest), mode)
  if (kind === 'PBKDF2') {
    const hash = hashNamed(digest)
    return deriving(Pbkdf2, ({ password, salt, iterations, keySize }) =>
      openssl().pbkdf2Sync(password, salt, iterations, keySize, hash),
    )
  }
  if (algName === 'SCRYPT') {
    return deriving(Scrypt, ({ passphrase, salt, n, r, p, maxMemory, keySize }) =>
      openssl().scryptSync(passphrase, salt, keySize, { N: n, r, p, maxmem: maxMemory }),
    )
  }
  throw parameterError(`"${algName}" is not PBKDF2, HKDF or SCRYPT`)
}

export class Kdf {
  readonly #derive: Derive

  constructor(readonly algName: string) {
    this.#derive = derivationNamed(algName)
  }

  readonly #generate = api.operation('Kdf.generateSecret', [reference<KdfSpec>()], (_, spec) =>
    blobOf(attempt('derive a key', () => this.#derive(spec))),
  )
  readonly generateSecret = this.#generate.async
  readonly generateSecretSync = this.#generate.sync
}

export function createKdf(algName: string): Kdf {
  return new Kdf(...api.parse('createKdf', [v.string()], [algName]))
}
