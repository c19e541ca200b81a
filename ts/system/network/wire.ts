import type { IncomingMessage } from 'node:http'
import type { Socket } from 'node:net'
import type { TLSSocket } from 'node:tls'

import { type Failure, NetworkError } from './errors.js'
import type { Exchange } from './exchange.js'
import type { Answer, Hop, NetworkRequest } from './messages.js'

/** Node reads and writes headers as Latin-1, and the platform as UTF-8. */
const toWire = (text: string) => Buffer.from(text).toString('latin1')
const fromWire = (text: string) => Buffer.from(text, 'latin1').toString()

/** Makes one request over a real connection of its own. */
export async function answerByWire(
  exchange: Exchange,
  { url, method, headers, body }: Hop,
  { connectTimeoutMs = 0, socketOptions, onStep }: NetworkRequest,
): Promise<Answer> {
  const isSecure = url.protocol === 'https:'
  const client = isSecure
    ? process.getBuiltinModule('node:https')
    : process.getBuiltinModule('node:http')
  const outgoing = client.request(url, {
    ...socketOptions?.(),
    method,
    headers: Object.fromEntries(
      Object.entries(headers).map(([name, value]) => [name, toWire(value)]),
    ),
    agent: false,
  })
  exchange.signal.addEventListener('abort', () => outgoing.destroy())

  let failure: Failure = 'refused'
  const connected = exchange.limit(connectTimeoutMs)
  const ready = () => {
    connected()
    failure = 'noReply'
  }
  outgoing.on('socket', (socket) => {
    socket.on('lookup', (error: Error | null) => {
      if (error) failure = 'unresolved'
      else onStep?.('resolved')
    })
    socket.on('connect', () => {
      onStep?.('connected')
      if (isSecure) failure = 'handshake'
      else ready()
    })
    socket.on('secureConnect', () => {
      onStep?.('secured')
      ready()
    })
  })
  const incoming = await exchange.race(
    new Promise<IncomingMessage>((resolve, reject) => {
      outgoing.on('response', resolve).on('connect', resolve).on('upgrade', resolve)
      outgoing.on('error', (cause: NodeJS.ErrnoException) => {
        const reason = `${url.host}: ${cause.message || cause.code}`
        reject(new NetworkError(refine(failure, cause, outgoing.socket), reason, { cause }))
      })
      outgoing.end(body, () => onStep?.('sent'))
    }),
  )
  const { statusCode = 0, statusMessage = '', rawHeaders, socket } = incoming
  exchange.signal.addEventListener('abort', () => socket.destroy())
  return {
    status: statusCode,
    statusText: statusMessage,
    headers: rawHeaders.flatMap((name, index): Answer['headers'] =>
      index % 2 === 0 ? [[name.toLowerCase(), fromWire(rawHeaders[index + 1] ?? '')]] : [],
    ),
    body: bodyOf(incoming),
  }
}

function refine(failure: Failure, { code }: { code?: unknown }, socket: Socket | null): Failure {
  if (String(code).startsWith('HPE_')) return 'badReply'
  return (socket as TLSSocket | null)?.authorizationError ? 'certificate' : failure
}

async function* bodyOf(incoming: IncomingMessage): AsyncGenerator<Uint8Array> {
  try {
    yield* incoming
  } catch (cause) {
    throw new NetworkError('partial', 'The connection closed before the body ended.', { cause })
  }
}
