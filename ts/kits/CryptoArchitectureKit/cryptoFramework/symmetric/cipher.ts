import { notSupported, parameterError } from '../../../../device/business-error.js'
import type { CipherEngine, CipherParams, Run } from '../cipher-engine.js'
import type { Key } from '../key.js'
import { openssl } from '../libraries.js'
import { aesCcm, aesGcm, sm4Gcm } from './authenticated.js'
import { type BlockCipher, KEY_KINDS, SymKey } from './key.js'

const DES_MODES = ['ECB', 'CBC', 'OFB', 'CFB', 'CFB1', 'CFB8', 'CFB64']
const MODES: Record<BlockCipher, string[]> = {
  AES: ['ECB', 'CBC', 'CTR', 'OFB', 'CFB', 'CFB1', 'CFB8', 'CFB128', 'GCM', 'CCM'],
  SM4: ['ECB', 'CBC', 'CTR', 'OFB', 'CFB', 'CFB128', 'GCM'],
  '3DES': DES_MODES,
  DES: DES_MODES,
}
const ALL_MODES = Object.values(MODES).flat()
const PADDINGS = ['NoPadding', 'PKCS5', 'PKCS7']

interface Transformation {
  cipher: BlockCipher
  mode: string
  isPadded: boolean
}

function cipherOf(word: string): BlockCipher | undefined {
  return Object.hasOwn(MODES, word) ? (word as BlockCipher) : KEY_KINDS.get(word)?.cipher
}

/** As on the platform, the key's own length chooses among the sizes of AES. */
function bytesOf(key: Key, cipher: BlockCipher): Uint8Array {
  if (!(key instanceof SymKey)) throw parameterError(`${cipher} needs a symmetric key`)
  const { data } = key.getEncoded()
  if ([...KEY_KINDS.values()].some((kind) => kind.cipher === cipher && kind.length === data.length))
    return data
  throw parameterError(`A key of ${key.algName} does not suit ${cipher}`)
}

function startAuthenticated(
  { cipher, mode }: Transformation,
  encrypts: boolean,
  key: Uint8Array,
  params?: CipherParams,
): Run {
  if (!params || params.algName === 'IvParamsSpec')
    throw parameterError(`${mode} needs parameters with iv, aad and authTag`)
  const { iv, authTag } = params
  const [shortest, longest] = mode === 'GCM' ? [1, 128] : [7, 13]
  if (iv.length < shortest || iv.length > longest)
    throw parameterError(`The iv of ${mode} has ${shortest} to ${longest} bytes, not ${iv.length}`)
  if (authTag.length === 0) throw parameterError('The authTag is empty')
  const setup = { encrypts, key, iv, authTag, aad: params.aad ?? new Uint8Array() }
  if (cipher === 'SM4') return sm4Gcm(setup)
  return mode === 'GCM' ? aesGcm(setup) : aesCcm(setup)
}

function startPlain(
  { cipher, mode, isPadded }: Transformation,
  encrypts: boolean,
  key: Uint8Array,
  params?: CipherParams,
): Run {
  const family = { AES: `aes-${key.length * 8}`, SM4: 'sm4', '3DES': 'des-ede3', DES: 'des-ede3' }[
    cipher
  ]
  const blockLength = family === 'des-ede3' ? 8 : 16
  const name = `${family}-${mode === `CFB${blockLength * 8}` ? 'cfb' : mode.toLowerCase()}`
  const iv = mode === 'ECB' ? null : (params?.iv ?? new Uint8Array(blockLength))
  if (iv && iv.length !== blockLength)
    throw parameterError(`The iv of ${cipher} has ${blockLength} bytes, not ${iv.length}`)
  // Node has no single DES, which is triple DES under one key three times.
  const fullKey = cipher === 'DES' ? Buffer.concat([key, key, key]) : key
  const stream = encrypts
    ? openssl().createCipheriv(name, fullKey, iv)
    : openssl().createDecipheriv(name, fullKey, iv)
  stream.setAutoPadding(isPadded)
  return {
    update: (data) => stream.update(data),
    finish: (data) => Buffer.concat([stream.update(data), stream.final()]),
  }
}

/** Undefined if the words name no block cipher. */
export function symmetricEngine(words: string[]): CipherEngine | undefined {
  const cipher = words.map(cipherOf).find(Boolean)
  if (!cipher) return undefined
  const unknown = words.find(
    (word) => !cipherOf(word) && !ALL_MODES.includes(word) && !PADDINGS.includes(word),
  )
  if (unknown !== undefined) throw notSupported(`"${unknown}" is not a mode or a padding`)
  const mode = words.findLast((word) => ALL_MODES.includes(word)) ?? 'ECB'
  if (!MODES[cipher].includes(mode)) throw notSupported(`${cipher} has no mode ${mode}`)
  const isPadded = words.includes('PKCS5') || words.includes('PKCS7')
  const start = mode === 'GCM' || mode === 'CCM' ? startAuthenticated : startPlain
  return {
    isSymmetric: true,
    start: (encrypts, key, params) =>
      start({ cipher, mode, isPadded }, encrypts, bytesOf(key, cipher), params),
  }
}
