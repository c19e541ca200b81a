import { openssl } from '../libraries.js'
import { fromKeyObject, writeStandard } from './material.js'

export function writePem(label: string, bytes: Uint8Array): string {
  const lines = Buffer.from(bytes)
    .toString('base64')
    .replace(/.{1,64}/g, '$&\n')
  return `-----BEGIN ${label}-----\n${lines}-----END ${label}-----\n`
}

/** The key as X.509 or PKCS #8, whichever format the text holds. */
export function readPem(key: string, isPrivate: boolean, passphrase = ''): Uint8Array {
  return writeStandard(
    fromKeyObject(
      isPrivate ? openssl().createPrivateKey({ key, passphrase }) : openssl().createPublicKey(key),
    ),
  )
}
