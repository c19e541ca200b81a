import type { WebRequest } from '../../../arkui/components/web-objects.js'
import { INTERNET } from '../../../system/network/access.js'
import { type Failure, NetworkError } from '../../../system/network/errors.js'
import type { CookieStore } from '../../../system/network/messages.js'
import { readBody, send } from '../../../system/network/send.js'
import { type Content, headersOf } from './content.js'
import { LoadError, type NetErrorName } from './errors.js'
import type { WebView } from './view.js'

const ERROR_OF: Partial<Record<Failure, NetErrorName>> = {
  offline: 'ERR_INTERNET_DISCONNECTED',
  unrouted: 'ERR_NAME_NOT_RESOLVED',
  unresolved: 'ERR_NAME_NOT_RESOLVED',
  refused: 'ERR_CONNECTION_REFUSED',
  handshake: 'ERR_SSL_PROTOCOL_ERROR',
  certificate: 'ERR_CERT_AUTHORITY_INVALID',
  timeout: 'ERR_TIMED_OUT',
  interrupted: 'ERR_CONNECTION_RESET',
}

function cookiesOf({ engine, profile }: WebView): CookieStore | undefined {
  if (!engine.acceptsCookies) return undefined
  return {
    headerFor: ({ href }) => profile.cookies.header(href, { http: true }),
    store: ({ href }, line) => profile.cookies.set(href, line, { http: true }),
  }
}

/** One request over the device's network. A redirect is itself the result. */
export async function remoteContent(
  view: WebView,
  { url, method, headers, body }: WebRequest,
  signal: AbortSignal,
): Promise<Content> {
  const { process } = view.node
  if (view.node.attribute('blockNetwork')) throw new LoadError('ERR_CACHE_MISS')
  if (!process.app.hasPermission(INTERNET)) {
    process.device.log.warn('Web', `Loading ${url} needs ${INTERNET}.`)
    throw new LoadError('ERR_ACCESS_DENIED')
  }
  const given = Object.fromEntries(
    headers.map((each) => [each.headerKey.toLowerCase(), each.headerValue]),
  )
  try {
    const response = await send(process, {
      url,
      method,
      headers: { 'user-agent': view.userAgentFor(url), ...given },
      body,
      cookies: cookiesOf(view),
      maxRedirects: 0,
      signal,
    })
    const { status, statusText } = response
    const bytes = await readBody(response)
    const visible = response.headers.filter(([name]) => name !== 'set-cookie')
    return { url, status, statusText, headers: headersOf(visible), body: bytes }
  } catch (cause) {
    if (!(cause instanceof NetworkError)) throw cause
    throw new LoadError(ERROR_OF[cause.failure] ?? 'ERR_FAILED', { cause })
  }
}
