import type { AppProcess } from '../../device/process.js'
import { INTERNET, requireAccess, requireOnline } from './access.js'
import { decoded } from './decoding.js'
import { NetworkError } from './errors.js'
import { Exchange } from './exchange.js'
import { checkedHeaders, firstHop, nextHop } from './hops.js'
import {
  type Answer,
  headerOf,
  type Hop,
  type NetworkRequest,
  type NetworkResponse,
} from './messages.js'
import { answerByRoute, recordOf } from './routes.js'
import { NetworkService } from './service.js'
import { answerByWire } from './wire.js'

const DEFAULT_TIMEOUT_MS = 60_000
const DEFAULT_MAX_REDIRECTS = 30

/**
 * Sends an app's request to a route or a server, and resolves when the headers have come. It and
 * the body throw error 201, a `NetworkError`, the signal's reason, or what a route's function threw.
 */
export async function send(process: AppProcess, request: NetworkRequest): Promise<NetworkResponse> {
  const { timeoutMs = DEFAULT_TIMEOUT_MS, maxRedirects = DEFAULT_MAX_REDIRECTS } = request
  process.app.requirePermission(INTERNET)
  let hop = firstHop(request)
  const exchange = new Exchange(process, timeoutMs, request.signal)
  try {
    // The caller may subscribe to events after it has asked.
    await Promise.resolve()
    for (let redirects = 0; redirects <= maxRedirects; redirects++) {
      const { answer, release } = await ask(exchange, hop, request)
      const next = maxRedirects > 0 ? nextHop(hop, answer) : undefined
      if (next === undefined) {
        const body = hasBody(hop, answer) ? decoded(exchange, answer) : []
        return { ...answer, url: hop.url.href, body: streamed(exchange, body) }
      }
      release?.()
      request.onStep?.('redirected')
      hop = next
    }
    throw new NetworkError('tooManyRedirects', `There were more than ${maxRedirects} redirects.`)
  } catch (error) {
    exchange.end(error)
    throw error
  }
}

/** All of a response's body. */
export async function readBody({ body }: NetworkResponse): Promise<Buffer> {
  const chunks = []
  for await (const chunk of body) chunks.push(chunk)
  return Buffer.concat(chunks)
}

async function ask(
  exchange: Exchange,
  bare: Hop,
  request: NetworkRequest,
): Promise<{ answer: Answer; release?: () => void }> {
  const { device } = exchange.process
  const network = device.service(NetworkService)
  exchange.signal.throwIfAborted()
  requireOnline(device)
  const hop = completed(bare, request)
  if (device.policies.recordsRequests) network.requests.push(recordOf(hop))
  const route = network.routeFor(hop.url)
  if (route) request.onStep?.('sent')
  else requireAccess(exchange.process, hop.url)
  const release = route ? undefined : exchange.hold()
  const answer = await (route
    ? answerByRoute(exchange, route, hop)
    : answerByWire(exchange, hop, request))
  request.onStep?.('answered')
  for (const [name, value] of answer.headers) {
    if (name === 'set-cookie') request.cookies?.store(hop.url, value)
  }
  return { answer, release }
}

/** Adds the stored cookies, and the body's true length in place of any that the app gave. */
function completed(hop: Hop, { cookies }: NetworkRequest): Hop {
  const headers = { ...hop.headers }
  const cookie = [cookies?.headerFor(hop.url), headers.cookie].filter(Boolean).join('; ')
  if (cookie) headers.cookie = cookie
  delete headers['content-length']
  if (hop.body && !headers['transfer-encoding']) headers['content-length'] = String(hop.body.length)
  return { ...hop, headers: checkedHeaders(headers) }
}

function hasBody({ method }: Hop, answer: Answer): boolean {
  if (method === 'HEAD' || method === 'CONNECT' || [204, 304].includes(answer.status)) return false
  return headerOf(answer, 'content-length') !== '0'
}

async function* streamed(exchange: Exchange, body: Answer['body']): AsyncGenerator<Uint8Array> {
  const { signal } = exchange
  try {
    for await (const chunk of body) {
      signal.throwIfAborted()
      yield chunk
    }
    signal.throwIfAborted()
  } catch (error) {
    throw signal.aborted ? signal.reason : error
  } finally {
    exchange.end()
  }
}
