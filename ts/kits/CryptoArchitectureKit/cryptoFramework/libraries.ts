/** The libraries behind the kit, each loaded at first use. */
import type * as NodeCrypto from 'node:crypto'
import { createRequire } from 'node:module'

import type * as Modular from '@noble/curves/abstract/modular.js'
import type * as Weierstrass from '@noble/curves/abstract/weierstrass.js'
import type * as Aes from '@stablelib/aes'
import type * as Cmac from '@stablelib/cmac'
import type * as Asn1 from 'asn1js'
import type * as ShangMi from 'sm-crypto-v2'

const require = createRequire(import.meta.url)

export const openssl = (): typeof NodeCrypto => require('node:crypto') as typeof NodeCrypto
export const asn1 = (): typeof Asn1 => require('asn1js') as typeof Asn1
export const aes = (): typeof Aes => require('@stablelib/aes') as typeof Aes
export const cmac = (): typeof Cmac => require('@stablelib/cmac') as typeof Cmac

export const shangMi = (): typeof ShangMi => require('sm-crypto-v2') as typeof ShangMi
export const modular = (): typeof Modular =>
  require('@noble/curves/abstract/modular.js') as typeof Modular
export const curveMath = (): typeof Weierstrass =>
  require('@noble/curves/abstract/weierstrass.js') as typeof Weierstrass
