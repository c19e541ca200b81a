import { notSupported, parameterError } from '../../../../device/business-error.js'
import type { CipherEngine, Run } from '../cipher-engine.js'
import { byteLength } from '../der.js'
import { CipherSpecItem } from '../enums.js'
import { materialOf } from '../keys/key-pair.js'
import { toKeyObject } from '../keys/material.js'
import { modulusOf } from '../keys/rsa.js'
import { openssl } from '../libraries.js'
import { type Oaep, padOaep, unpadOaep, unpadPkcs1 } from './rsa-padding.js'
import * as sm2 from './sm2.js'
import { readTransformation, type Transformation } from './transformation.js'

function wholeMessages(transform: (data: Uint8Array) => Uint8Array): Run {
  return {
    update() {
      throw notSupported('A public-key cipher takes its whole message in doFinal')
    },
    finish(data) {
      if (data.length === 0) throw parameterError('The message is empty')
      return transform(data)
    },
  }
}

function oaepOf({ hash, maskHash }: Transformation): Oaep {
  if (!hash || !maskHash) throw parameterError('OAEP needs two digests, as in "SHA256|MGF1_SHA256"')
  return { hash, maskHash, label: new Uint8Array() }
}

function rsaEngine(transformation: Transformation): CipherEngine {
  const { options } = transformation
  if (options.has('PSS')) throw parameterError('PSS pads signatures, not ciphertexts')
  const oaep = options.has('PKCS1_OAEP') ? oaepOf(transformation) : undefined
  const { constants, privateDecrypt, publicEncrypt } = openssl()
  const engine: CipherEngine = {
    isSymmetric: false,
    start(encrypts, half) {
      const material = materialOf(half, 'RSA', encrypts ? 'public' : 'private')
      const raw = { key: toKeyObject(material), padding: constants.RSA_NO_PADDING }
      const encrypt = (data: Uint8Array) => {
        if (oaep) return publicEncrypt(raw, padOaep(data, byteLength(modulusOf(material)), oaep))
        return publicEncrypt(
          options.has('PKCS1') ? { ...raw, padding: constants.RSA_PKCS1_PADDING } : raw,
          data,
        )
      }
      const decrypt = (data: Uint8Array) => {
        const padded = privateDecrypt(raw, data)
        if (oaep) return unpadOaep(padded, oaep)
        return options.has('PKCS1') ? unpadPkcs1(padded) : padded
      }
      return wholeMessages(encrypts ? encrypt : decrypt)
    },
  }
  if (!oaep) return engine
  return {
    ...engine,
    setLabel: (label) => void (oaep.label = label),
    getSpec: (item) =>
      ({
        [CipherSpecItem.OAEP_MD_NAME_STR]: oaep.hash,
        [CipherSpecItem.OAEP_MGF_NAME_STR]: 'MGF1',
        [CipherSpecItem.OAEP_MGF1_MD_STR]: oaep.maskHash,
        [CipherSpecItem.OAEP_MGF1_PSRC_UINT8ARR]: oaep.label.slice(),
        [CipherSpecItem.SM2_MD_NAME_STR]: undefined,
      })[item],
  }
}

function sm2Engine({ hash = 'SM3', options }: Transformation): CipherEngine {
  if (options.has('NoHash')) throw parameterError('SM2 needs a digest')
  return {
    isSymmetric: false,
    start(encrypts, half) {
      const key = materialOf(half, 'SM2', encrypts ? 'public' : 'private')
      return wholeMessages((data) => (encrypts ? sm2.encrypt : sm2.decrypt)(key, hash, data))
    },
    getSpec: (item) => (item === CipherSpecItem.SM2_MD_NAME_STR ? hash : undefined),
  }
}

/** Undefined if the name is of no public-key cipher. */
export function asymmetricEngine(name: string): CipherEngine | undefined {
  const transformation = readTransformation(name)
  if (transformation?.family === 'RSA') return rsaEngine(transformation)
  return transformation?.family === 'SM2' ? sm2Engine(transformation) : undefined
}
