export type { DataBlob } from './api.js'
export { type Cipher, createCipher } from './cipher.js'
export type { CcmParamsSpec, GcmParamsSpec, IvParamsSpec, ParamsSpec } from './cipher-engine.js'
export { createMd, type Md } from './digest.js'
export * from './enums.js'
export * as default from './index.js'
export {
  createKdf,
  type HKDFSpec,
  type Kdf,
  type KdfSpec,
  type PBKDF2Spec,
  type ScryptSpec,
} from './kdf.js'
export type { Key } from './key.js'
export { createRandom, type Random } from './random.js'
export { createSymKeyGenerator, type SymKey, type SymKeyGenerator } from './symmetric/key.js'
export { type CmacSpec, createMac, type HmacSpec, type Mac, type MacSpec } from './symmetric/mac.js'
