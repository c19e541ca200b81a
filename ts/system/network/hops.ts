import { NetworkError } from './errors.js'
import {
  type Answer,
  type HeaderFields,
  headerOf,
  type Hop,
  type NetworkRequest,
} from './messages.js'

const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/
const CONTROL_CHARACTER = /[^\t -~\u0080-\uffff]/
const REDIRECTS = [301, 302, 303, 307, 308]
const OF_THE_BODY = ['content-type', 'content-length', 'transfer-encoding']
const OF_THE_ORIGIN = ['authorization', 'cookie', 'host']

function parseUrl(text: string, base?: URL): URL {
  if (!URL.canParse(text, base?.href))
    throw new NetworkError('badUrl', `${JSON.stringify(text)} is not a URL.`)
  const url = new URL(text, base)
  if (url.protocol !== 'http:' && url.protocol !== 'https:')
    throw new NetworkError('badScheme', `${url.protocol} is neither http: nor https:.`)
  url.hash = ''
  return url
}

/** Refuses what would end a header's line, and so start another. */
export function checkedHeaders(headers: Record<string, string>): HeaderFields {
  return Object.fromEntries(
    Object.entries(headers).map(([name, value]) => {
      if (TOKEN.test(name) && !CONTROL_CHARACTER.test(value)) return [name.toLowerCase(), value]
      const reason = `The header ${JSON.stringify(name)} has a character that HTTP does not allow.`
      throw new NetworkError('badHeader', reason)
    }),
  )
}

export function firstHop({ url, method = 'GET', headers = {}, body }: NetworkRequest): Hop {
  if (!TOKEN.test(method))
    throw new NetworkError('badHeader', `${JSON.stringify(method)} is not a method.`)
  return {
    url: parseUrl(url),
    method: method.toUpperCase(),
    headers: checkedHeaders(headers),
    body,
  }
}

/** The request that `answer` redirects to, if it does. */
export function nextHop(hop: Hop, answer: Answer): Hop | undefined {
  const { status } = answer
  const location = headerOf(answer, 'location')
  if (!location || !REDIRECTS.includes(status)) return undefined
  const url = parseUrl(location, hop.url)
  const becomesGet = status === 303 ? hop.method !== 'HEAD' : status < 303 && hop.method === 'POST'
  const dropped = [
    ...(becomesGet ? OF_THE_BODY : []),
    ...(url.origin === hop.url.origin ? [] : OF_THE_ORIGIN),
  ]
  const headers = Object.fromEntries(
    Object.entries(hop.headers).filter(([name]) => !dropped.includes(name)),
  )
  return becomesGet ? { url, method: 'GET', headers, body: undefined } : { ...hop, url, headers }
}
