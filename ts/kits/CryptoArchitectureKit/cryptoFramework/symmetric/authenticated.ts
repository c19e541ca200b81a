/** GCM and CCM. Encrypting appends the tag to the last output; decrypting takes it from the parameters. */
import type { CipherCCMTypes, CipherGCMTypes } from 'node:crypto'

import { operationError } from '../api.js'
import type { Run } from '../cipher-engine.js'
import { openssl, shangMi } from '../libraries.js'

export interface Setup {
  encrypts: boolean
  key: Uint8Array
  iv: Uint8Array
  aad: Uint8Array
  authTag: Uint8Array
}

/** `plaintextLength` matters to CCM alone. */
function aes(mode: 'gcm' | 'ccm', setup: Setup, plaintextLength: number): Run {
  const { encrypts, key, iv, aad, authTag } = setup
  const name = `aes-${key.length * 8}-${mode}` as CipherCCMTypes & CipherGCMTypes
  const options = { authTagLength: authTag.length }
  const cipher = encrypts
    ? openssl().createCipheriv(name, key, iv, options)
    : openssl().createDecipheriv(name, key, iv, options).setAuthTag(authTag)
  cipher.setAAD(aad, { plaintextLength })
  let isFed = false
  const update = (data: Uint8Array): Uint8Array => {
    isFed = true
    return cipher.update(data)
  }
  return {
    update,
    finish(data) {
      const output = [isFed && data.length === 0 ? data : update(data), cipher.final()]
      return Buffer.concat(
        encrypts && 'getAuthTag' in cipher ? [...output, cipher.getAuthTag()] : output,
      )
    },
  }
}

export function aesGcm(setup: Setup): Run {
  return aes('gcm', setup, 0)
}

/** CCM must know the length of its message first, so it takes the message in one piece. */
export function aesCcm(setup: Setup): Run {
  let run: Run | undefined
  const begin = (data: Uint8Array): Run => {
    if (run) throw operationError('CCM takes its whole message in one call')
    return (run = aes('ccm', setup, data.length))
  }
  return {
    update: (data) => begin(data).update(data),
    finish: (data) => (run && data.length === 0 ? run : begin(data)).finish(data),
  }
}

/** Node has no SM4-GCM, and the library that has it takes whole messages, so each call starts over. */
export function sm4Gcm({ encrypts, key, iv, aad, authTag }: Setup): Run {
  const seal = (message: Uint8Array) => {
    const { output, tag } = shangMi().sm4.encrypt(message, key, {
      mode: 'gcm',
      padding: 'none',
      iv,
      associatedData: aad,
      output: 'array',
      outputTag: true,
    })
    if (!tag) throw operationError('SM4-GCM gave no tag')
    return { output, tag: tag.subarray(0, authTag.length) }
  }
  let input = new Uint8Array()
  // Counter mode is its own inverse, so sealing also decrypts.
  const update = (data: Uint8Array): Uint8Array => {
    input = new Uint8Array(Buffer.concat([input, data]))
    return seal(input).output.subarray(input.length - data.length)
  }
  return {
    update,
    finish(data) {
      const output = update(data)
      if (encrypts) return Buffer.concat([output, seal(input).tag])
      if (openssl().timingSafeEqual(seal(seal(input).output).tag, authTag)) return output
      throw operationError('The authentication tag does not match')
    },
  }
}
