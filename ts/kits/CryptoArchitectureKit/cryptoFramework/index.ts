export type { DataBlob } from './api.js'
export { createKeyAgreement, type KeyAgreement } from './asymmetric/agreement.js'
export { createSign, createVerify, type Sign, type Verify } from './asymmetric/signatures.js'
export type { SM2CipherTextSpec } from './asymmetric/sm2.js'
export { type EccSignatureSpec, SignatureUtils, SM2CryptoUtil } from './asymmetric/utilities.js'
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
export {
  type AsyKeyGenerator,
  type AsyKeyGeneratorBySpec,
  createAsyKeyGenerator,
  createAsyKeyGeneratorBySpec,
} from './keys/generators.js'
export type { KeyEncodingConfig, KeyPair, PriKey, PubKey } from './keys/key-pair.js'
export type * from './keys/specs.js'
export { DHKeyUtil, ECCKeyUtil } from './keys/utilities.js'
export { createRandom, type Random } from './random.js'
export { createSymKeyGenerator, type SymKey, type SymKeyGenerator } from './symmetric/key.js'
export { type CmacSpec, createMac, type HmacSpec, type Mac, type MacSpec } from './symmetric/mac.js'
