import * as v from 'valibot'

import { notSupported, parameterError } from '../../../../device/business-error.js'
import * as der from '../der.js'
import { AsyKeySpecItem } from '../enums.js'
import { modular, openssl } from '../libraries.js'
import { type Family, fromKeyObject, type Material } from './material.js'
import { readSpec, Unsigned } from './read-spec.js'

const OID = '1.2.840.113549.1.1.1'
const RSA_SIZES = new Map(
  [512, 768, 1024, 2048, 3072, 4096, 8192].map((bits) => [`RSA${bits}`, bits]),
)

function materialOf(bytes: Uint8Array, isPrivate: boolean): Material {
  return { isPrivate, oid: OID, parameters: der.nothing(), bytes }
}

function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b]
  return a
}

/** Node wants the primes, which a specification leaves out. See NIST SP 800-56B, appendix C. */
function factorOf(n: bigint, e: bigint, d: bigint): bigint {
  for (let base = 2n; base < 100n; base++) {
    let root = 1n
    for (let exponent = e * d - 1n; root === 1n && exponent > 0n && exponent % 2n === 0n;) {
      exponent /= 2n
      root = modular().pow(base, exponent, n)
    }
    if ((root * root) % n !== 1n) break
    if (root !== 1n && root !== n - 1n) return gcd(root - 1n, n)
  }
  throw new RangeError('sk, pk and n do not belong together')
}

function privateKeyOf(n: bigint, e: bigint, d: bigint): Material {
  const p = factorOf(n, e, d)
  const q = n / p
  const numbers = der.integers(
    0n,
    n,
    e,
    d,
    p,
    q,
    d % (p - 1n),
    d % (q - 1n),
    modular().invert(q, p),
  )
  return materialOf(der.encode(numbers), true)
}

export function modulusOf({ bytes, isPrivate }: Material): bigint {
  return der.integerOf(der.itemsOf(der.decode(bytes))[isPrivate ? 1 : 0])
}

export const rsa: Family = {
  name: 'RSA',
  oid: OID,

  generator([size = '', primes = 'PRIMES_2']) {
    const modulusLength = RSA_SIZES.get(size)
    if (!modulusLength || !/^PRIMES_[2-5]$/.test(primes)) return undefined
    return () => {
      if (primes !== 'PRIMES_2') throw notSupported('Node.js makes RSA keys of two primes only')
      return fromKeyObject(openssl().generateKeyPairSync('rsa', { modulusLength }).privateKey)
    }
  },

  fromSpec(spec) {
    const { params, sk, pk } = readSpec(spec, v.object({ n: Unsigned }), Unsigned)
    if (pk === undefined) throw parameterError('An RSA specification needs pk')
    return {
      publicKey: materialOf(der.encode(der.integers(params.n, pk)), false),
      privateKey: sk === undefined ? undefined : privateKeyOf(params.n, pk, sk),
    }
  },

  specItems(key) {
    const exponent = der.integerOf(der.itemsOf(der.decode(key.bytes))[key.isPrivate ? 3 : 1])
    return {
      [AsyKeySpecItem.RSA_N_BN]: modulusOf(key),
      [key.isPrivate ? AsyKeySpecItem.RSA_SK_BN : AsyKeySpecItem.RSA_PK_BN]: exponent,
    }
  },

  traditional: { read: materialOf, write: ({ bytes }) => bytes },
}
