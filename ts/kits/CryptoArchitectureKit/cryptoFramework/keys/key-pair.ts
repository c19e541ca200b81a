import * as v from 'valibot'

import { notSupported, parameterError } from '../../../../device/business-error.js'
import { api, attempt, blobOf, type DataBlob, operationError } from '../api.js'
import { AsyKeySpecItem } from '../enums.js'
import { Key } from '../key.js'
import { curveOf, pointsOn } from './curves.js'

import { type Family, type Material, toKeyObject, writeStandard } from './material.js'
import { writePem } from './pem.js'

export interface KeyEncodingConfig {
  password: string
  cipherName: string
}

export interface KeyPair {
  readonly priKey: PriKey
  readonly pubKey: PubKey
}

const Encryption = v.optional(
  v.object({
    password: v.pipe(v.string(), v.nonEmpty()),
    cipherName: v.picklist(['DES-EDE3-CBC', 'AES-128-CBC', 'AES-192-CBC', 'AES-256-CBC']),
  }),
)

const materials = new WeakMap<Key, Material>()

/** What is inside a key, provided that it is the right half of a pair of the right algorithm. */
export function materialOf(key: Key, family: Family['name'], half: 'private' | 'public'): Material {
  if (key instanceof (half === 'private' ? PriKey : PubKey) && key.algName === keyNameOf(family))
    return contentsOf(key)
  // On the platform, the two 25519 algorithms share a class of key, and only OpenSSL tells them apart.
  const isOtherCurve25519 = [key.algName, family].every(
    (name) => name === 'Ed25519' || name === 'X25519',
  )
  throw (isOtherCurve25519 ? operationError : parameterError)(`Expected a ${half} key of ${family}`)
}

function keyNameOf(family: Family['name']): string {
  return family === 'ECC' ? 'EC' : family
}

function contentsOf(key: Key): Material {
  const material = materials.get(key)
  if (!material) throw operationError('The key was erased by clearMem')
  return material
}

abstract class AsymmetricKey extends Key {
  readonly algName: string
  readonly #family: Family

  constructor(family: Family, material: Material) {
    super()
    this.algName = keyNameOf(family.name)
    this.#family = family
    materials.set(this, material)
  }

  getAsyKeySpec(itemType: AsyKeySpecItem): bigint | string | number {
    const [item] = api.parse('getAsyKeySpec', [v.enum(AsyKeySpecItem)], [itemType])
    const value = attempt('read the key', () => this.#family.specItems(contentsOf(this)))[item]
    if (value === undefined) throw parameterError(`This key has no ${AsyKeySpecItem[item]}`)
    return value
  }

  protected standard(): Uint8Array {
    return writeStandard(contentsOf(this))
  }

  protected traditional(): Uint8Array {
    return this.#family.traditional?.write(contentsOf(this)) ?? this.standard()
  }

  protected unknownFormat(format: string): Error {
    return parameterError(`This key of ${this.algName} has no format "${format}"`)
  }
}

export class PubKey extends AsymmetricKey {
  readonly format = 'X.509'

  getEncoded(): DataBlob {
    return blobOf(this.standard())
  }

  getEncodedDer(format: string): DataBlob {
    const key = contentsOf(this)
    if (format === 'X509') return this.getEncoded()
    if (format === 'PKCS1' && this.algName === 'RSA') return blobOf(this.traditional())
    if (this.algName !== 'EC' || !['X509|COMPRESSED', 'X509|UNCOMPRESSED'].includes(format))
      throw this.unknownFormat(format)
    const bytes = pointsOn(curveOf(key.parameters))
      .fromBytes(key.bytes)
      .toBytes(format === 'X509|COMPRESSED')
    return blobOf(writeStandard({ ...key, bytes }))
  }

  getEncodedPem(format: string): string {
    if (format === 'X509') return writePem('PUBLIC KEY', this.standard())
    if (format === 'PKCS1' && this.algName === 'RSA')
      return writePem('RSA PUBLIC KEY', this.traditional())
    throw this.unknownFormat(format)
  }
}

export class PriKey extends AsymmetricKey {
  readonly format = 'PKCS#8'

  /** Despite `format`, the platform gives keys of ECC, SM2 and DSA in their traditional formats. */
  getEncoded(): DataBlob {
    return blobOf(this.algName === 'RSA' ? this.standard() : this.traditional())
  }

  getEncodedDer(format: string): DataBlob {
    if (format === 'PKCS8') return blobOf(this.standard())
    if (format === 'PKCS1' && this.algName === 'RSA') return blobOf(this.traditional())
    throw this.unknownFormat(format)
  }

  getEncodedPem(format: string, config?: KeyEncodingConfig): string {
    const [, encryption] = api.parse('getEncodedPem', [v.string(), Encryption], [format, config])
    const { data } = this.getEncodedDer(format)
    if (!encryption) return writePem(format === 'PKCS1' ? 'RSA PRIVATE KEY' : 'PRIVATE KEY', data)
    if (this.algName !== 'RSA') throw notSupported('Only RSA keys can be encrypted')
    const type = format === 'PKCS1' ? 'pkcs1' : 'pkcs8'
    return toKeyObject(contentsOf(this))
      .export({
        format: 'pem',
        type,
        cipher: encryption.cipherName,
        passphrase: encryption.password,
      })
      .toString()
  }

  clearMem(): void {
    materials.delete(this)
  }
}
