import { createHash, createPrivateKey, X509Certificate } from 'node:crypto'
import { readFileSync } from 'node:fs'
import type { RequestOptions } from 'node:https'
import type { PeerCertificate } from 'node:tls'

import type { App } from '../../../device/app.js'
import { notSupported } from '../../../device/business-error.js'
import { AddressFamily, CertType, TlsVersion } from './enums.js'
import { failingAs, httpError } from './errors.js'
import type { Options } from './options.js'

const FAMILIES = {
  [AddressFamily.DEFAULT]: 0,
  [AddressFamily.ONLY_V4]: 4,
  [AddressFamily.ONLY_V6]: 6,
}

const VERSIONS = {
  [TlsVersion.TLS_V_1_0]: 'TLSv1',
  [TlsVersion.TLS_V_1_1]: 'TLSv1.1',
  [TlsVersion.TLS_V_1_2]: 'TLSv1.2',
  [TlsVersion.TLS_V_1_3]: 'TLSv1.3',
} as const

const tls = () => process.getBuiltinModule('node:tls')
const read = (app: App, file: string) => readFileSync(app.sandbox.toHost(file))

/** OpenSSL's name for a suite. Those of TLS 1.3 keep their standard names. */
function cipherName(suite: string): string {
  if (!suite.includes('_WITH_')) return suite
  return suite
    .replace(/^TLS_(RSA_)?|WITH_|CBC_|(?<=POLY1305)_SHA256/g, '')
    .replace('AES_', 'AES')
    .replace('3DES_EDE', 'DES_CBC3')
    .replaceAll('_', '-')
}

function protocolOf({ tlsOptions }: Options): RequestOptions {
  if (typeof tlsOptions !== 'object') return {}
  const { tlsVersionMin, tlsVersionMax, cipherSuites = [] } = tlsOptions
  const ciphers = cipherSuites.map(cipherName).join(':')
  if (ciphers) failingAs('cipher', () => tls().createSecureContext({ ciphers }))
  return {
    ...(tlsVersionMin && { minVersion: VERSIONS[tlsVersionMin] }),
    ...(tlsVersionMax && { maxVersion: VERSIONS[tlsVersionMax] }),
    ...(ciphers && { ciphers }),
  }
}

function authoritiesOf(app: App, { caPath, caData }: Options): RequestOptions {
  const own = caPath ? failingAs('authority', () => read(app, caPath)) : caData
  return own ? { ca: [...tls().rootCertificates, own] } : {}
}

function identityOf(app: App, { clientCert }: Options): RequestOptions {
  if (!clientCert?.certPath) return {}
  const { certPath, certType, keyPath, keyPassword: passphrase } = clientCert
  return failingAs('clientCertificate', () => {
    const file = read(app, certPath)
    if (certType === CertType.P12) {
      tls().createSecureContext({ pfx: file, passphrase })
      return { pfx: file, passphrase }
    }
    const key = createPrivateKey({ key: keyPath ? read(app, keyPath) : file, passphrase })
    return {
      cert: certType === CertType.DER ? new X509Certificate(file).toString() : file,
      key: key.export({ type: 'pkcs8', format: 'pem' }),
    }
  })
}

function pinningOf({ certificatePinning }: Options): RequestOptions {
  const pins = [certificatePinning ?? []].flat().map((each) => each.publicKeyHash)
  if (pins.length === 0) return {}
  const checkPin = ({ raw }: PeerCertificate) => {
    const key = new X509Certificate(raw).publicKey.export({ type: 'spki', format: 'der' })
    const hash = createHash('sha256').update(key).digest('base64')
    return pins.includes(hash) ? undefined : httpError('pin', `The server's is ${hash}.`)
  }
  return {
    checkServerIdentity: (host, peer) => tls().checkServerIdentity(host, peer) ?? checkPin(peer),
  }
}

function refuseUnbuilt(options: Options): void {
  const { usingProxy, sslType, dnsOverHttps, dnsServers, certificatePinning } = options
  const asked = {
    'a proxy': typeof usingProxy === 'object' && usingProxy.host,
    TLCP: sslType === 'TLCP',
    dnsOverHttps,
    dnsServers: dnsServers?.length,
    'pinning without validation': certificatePinning && options.remoteValidation === 'skip',
  }
  for (const [feature, isAsked] of Object.entries(asked)) {
    if (isAsked) throw notSupported(`ohkits cannot make a real connection with ${feature}.`)
  }
}

/** How `options` say to make a real connection. */
export function socketOptionsOf(app: App, options: Options): RequestOptions {
  refuseUnbuilt(options)
  return {
    family: FAMILIES[options.addressFamily ?? AddressFamily.DEFAULT],
    rejectUnauthorized: options.remoteValidation !== 'skip',
    ...protocolOf(options),
    ...authoritiesOf(app, options),
    ...identityOf(app, options),
    ...pinningOf(options),
  }
}
