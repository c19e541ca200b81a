import { toBigInt } from '../der.js'
import { openssl } from '../libraries.js'

export interface Group {
  p: bigint
  g: bigint
  /** The bits of a private key, or 0 for as many as the prime allows. */
  l: number
}

/** RFC 3526 numbers its groups. RFC 7919 defines each of its primes by an offset from the digits of e. */
const SIZES = [
  { bits: 1536, l: 200, modp: 'modp5' },
  { bits: 2048, l: 225, modp: 'modp14', offset: 560316n },
  { bits: 3072, l: 275, modp: 'modp15', offset: 2625351n },
  { bits: 4096, l: 325, modp: 'modp16', offset: 5736041n },
  { bits: 6144, l: 375, modp: 'modp17', offset: 15705020n },
  { bits: 8192, l: 400, modp: 'modp18', offset: 10965728n },
]

function ffdhePrime(bits: bigint, offset: bigint): bigint {
  const guardBits = 64n
  let e = 0n
  for (let term = 1n << (bits - 130n + guardBits), k = 1n; term > 0n; term /= k++) e += term
  return (1n << bits) - (1n << (bits - 64n)) + (((e >> guardBits) + offset) << 64n) - 1n
}

export const DH_GROUPS = new Map<string, () => Group>()
for (const { bits, l, modp, offset } of SIZES) {
  DH_GROUPS.set(`DH_modp${bits}`, () => ({
    p: toBigInt(openssl().getDiffieHellman(modp).getPrime()),
    g: 2n,
    l,
  }))
  if (offset)
    DH_GROUPS.set(`DH_ffdhe${bits}`, () => ({ p: ffdhePrime(BigInt(bits), offset), g: 2n, l }))
}
