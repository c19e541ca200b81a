import type { CookieStore } from '../../../system/network/messages.js'
import type { Clock } from '../../../timers/clock.js'

interface Cookie {
  name: string
  value: string
  domain: string
  coversSubdomains: boolean
  path: string
  isSecure: boolean
  isHttpOnly: boolean
  /** Epoch milliseconds, or NaN for a cookie of the session. */
  expires: number
}

function splitPair(text: string): [name: string, value: string] {
  const [name = '', ...rest] = text.split('=')
  return [name.trim(), rest.join('=').trim()]
}

const isWithin = (host: string, domain: string) => `.${host}`.endsWith(`.${domain}`)
const asFolder = (path: string) => (path.endsWith('/') ? path : `${path}/`)
const flag = (isSet: boolean) => String(isSet).toUpperCase()

function applies(cookie: Cookie, { hostname, pathname, protocol }: URL): boolean {
  return (
    (cookie.coversSubdomains ? isWithin(hostname, cookie.domain) : hostname === cookie.domain) &&
    asFolder(pathname).startsWith(asFolder(cookie.path)) &&
    (!cookie.isSecure || protocol === 'https:')
  )
}

/** The cookies of one request and its redirects. The platform keeps none for the next. */
export class RequestCookies implements CookieStore {
  readonly #all = new Map<string, Cookie>()

  constructor(private readonly clock: Clock) {}

  headerFor(url: URL): string {
    return [...this.#all.values()]
      .filter((cookie) => applies(cookie, url))
      .map(({ name, value }) => `${name}=${value}`)
      .join('; ')
  }

  store(url: URL, setCookie: string): void {
    const [[name, value] = ['', ''], ...rest] = setCookie.split(';').map(splitPair)
    const attributes = new Map(rest.map(([key, text]) => [key.toLowerCase(), text]))
    const domain = attributes.get('domain')?.replace(/^\./, '').toLowerCase()
    if (!name || (domain && !isWithin(url.hostname, domain))) return
    const path = attributes.get('path')
    const maxAge = Number.parseInt(attributes.get('max-age') ?? '')
    const cookie = {
      name,
      value,
      domain: domain || url.hostname,
      coversSubdomains: Boolean(domain),
      path: path?.startsWith('/') ? path : url.pathname.replace(/[^/]*$/, ''),
      isSecure: attributes.has('secure'),
      isHttpOnly: attributes.has('httponly'),
      expires: Number.isNaN(maxAge)
        ? Date.parse(attributes.get('expires') ?? '')
        : this.clock.now() + maxAge * 1000,
    }
    const key = JSON.stringify([cookie.domain, cookie.path, name])
    if (cookie.expires <= this.clock.now()) this.#all.delete(key)
    else this.#all.set(key, cookie)
  }

  /** As the lines of a Netscape cookie file, which is how a response gives them. */
  toString(): string {
    const lines = [...this.#all.values()].map((cookie) => [
      `${cookie.isHttpOnly ? '#HttpOnly_' : ''}${cookie.coversSubdomains ? '.' : ''}${cookie.domain}`,
      flag(cookie.coversSubdomains),
      cookie.path,
      flag(cookie.isSecure),
      Math.floor(cookie.expires / 1000) || 0,
      cookie.name,
      cookie.value,
    ])
    return lines.map((fields) => fields.join('\t')).join('\r\n')
  }
}
