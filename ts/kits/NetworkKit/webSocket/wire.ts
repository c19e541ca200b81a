import { readFileSync } from 'node:fs'
import type { ClientOptions } from 'ws'

import { BusinessError } from '../../../device/business-error.js'
import type { AppProcess } from '../../../device/process.js'
import type { Exchange } from '../../../system/network/exchange.js'
import type { Handshake, Link, LinkEvents, ResponseHeaders } from './link.js'

const NO_CERTIFICATE = 2302002
const HANDSHAKE_TIMEOUT_MS = 30_000

export interface TlsSettings {
  caPath?: string
  skipServerCertVerification?: boolean
  clientCert?: { certPath: string; keyPath: string; keyPassword?: string }
}

export function tlsOptions({ app }: AppProcess, settings: TlsSettings): ClientOptions {
  const { caPath, clientCert, skipServerCertVerification } = settings
  const read = (file: string) => {
    try {
      return readFileSync(app.sandbox.toHost(file))
    } catch (cause) {
      const message = `Websocket certificate file does not exist: ${file}.`
      throw new BusinessError(NO_CERTIFICATE, message, { cause })
    }
  }
  return {
    rejectUnauthorized: !skipServerCertVerification,
    ...(caPath && { ca: read(caPath) }),
    ...(clientCert && {
      cert: read(clientCert.certPath),
      key: read(clientCert.keyPath),
      passphrase: clientCert.keyPassword,
    }),
  }
}

/** Opens a real connection, which lasts no longer than `exchange`. */
export async function linkByWire(
  exchange: Exchange,
  { url, headers, protocols }: Handshake,
  tls: ClientOptions,
  events: LinkEvents,
): Promise<Link> {
  const release = exchange.hold()
  const { WebSocket } = await import('ws')
  exchange.signal.throwIfAborted()
  const socket = new WebSocket(url, protocols, {
    ...tls,
    headers,
    handshakeTimeout: HANDSHAKE_TIMEOUT_MS,
  })
  exchange.signal.addEventListener('abort', () => socket.terminate())
  let responseHeaders: ResponseHeaders = {}
  socket.binaryType = 'arraybuffer'
  socket.addEventListener('message', ({ data }) => events.received(data as string | ArrayBuffer))
  socket
    .on('upgrade', (response) => (responseHeaders = { ...response.headers }))
    .on('open', () => {
      events.opened(responseHeaders)
      release()
    })
    .on('close', (code, reason) => events.closed({ code, reason: reason.toString() }))
    .on('error', (error) => events.failed(error))
  return {
    send: (message) => socket.send(message),
    close({ code, reason }) {
      exchange.hold()
      socket.close(code, reason)
    },
  }
}
