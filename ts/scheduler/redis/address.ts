import { isIP } from 'node:net'
import type { ConnectionOptions } from 'node:tls'

import type { RedisOptions } from 'ioredis'

const REDIS_PORT = 6379
const SENTINEL_PORT = 26379
const SENTINEL_URL =
  /^(?<scheme>rediss?)\+sentinel:\/\/(?<login>[^/?#]*@)?(?<hosts>[^/?#@]+)\/(?<name>[^/?#@]+)(?<rest>.*)$/

/** Where a server is, and how to be let in. */
export interface Address {
  /** Has no password in it, so errors may show it. */
  label: string
  options: RedisOptions
}

function malformed(): TypeError {
  return new TypeError(
    'options.redis must be a URL like redis://user:password@host:6379/0 or ' +
      'redis+sentinel://user:password@host:26379,host:26379/name/0, ' +
      'with the password percent-encoded',
  )
}

function parseUrl(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined
  // A password with a bare `/`, `?` or `#` would spill into the host, which errors name.
  const spills = url && (!/^\/?\d*$/.test(url.pathname) || /[@#]/.test(url.search + url.hash))
  if (url && /^rediss?:$/.test(url.protocol) && url.hostname !== '' && !spills) return url
  throw malformed()
}

function unescape(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    throw malformed()
  }
}

function endpointOf({ hostname, port }: URL, defaultPort: number) {
  return { host: hostname.replace(/^\[|\]$/g, ''), port: Number(port || defaultPort) }
}

/** As in ioredis's own URLs, the query may hold further options, such as `family=6`. */
function settingsOf({ username, password, pathname, searchParams }: URL): RedisOptions {
  const family = searchParams.get('family')
  return {
    ...Object.fromEntries(searchParams),
    ...(family && { family: Number(family) }),
    ...(username && { username: unescape(username) }),
    ...(password && { password: unescape(password) }),
    db: Number(pathname.slice(1) || searchParams.get('db')),
  }
}

/** Node sends the server's name (SNI) only when told to, and an IP address may not be one. */
function tlsOf(url: URL, tls: ConnectionOptions | undefined): ConnectionOptions | undefined {
  if (url.protocol === 'redis:') {
    if (tls === undefined) return undefined
    throw new TypeError('options.tls needs a URL that begins with rediss')
  }
  const { host } = endpointOf(url, REDIS_PORT)
  return isIP(host) ? { ...tls } : { servername: host, ...tls }
}

function sentinelAddress(parts: Record<string, string>, tls?: ConnectionOptions): Address {
  const { scheme, login = '', hosts = '', name = '', rest } = parts
  const urls = hosts.split(',').map((host) => parseUrl(`${scheme}://${login}${host}${rest}`))
  const [first] = urls as [URL]
  // The hosts differ, so no one name suits them all.
  const secure = tlsOf(first, tls) && { ...tls }
  return {
    label: `${hosts}/${name}`,
    options: {
      ...settingsOf(first),
      sentinels: urls.map((url) => endpointOf(url, SENTINEL_PORT)),
      name: unescape(name),
      failoverDetector: true,
      ...(secure && { tls: secure, sentinelTLS: secure, enableTLSForSentinelMode: true }),
    },
  }
}

export function parseAddress(text: string, tls?: ConnectionOptions): Address {
  const sentinel = SENTINEL_URL.exec(text)?.groups
  if (sentinel) return sentinelAddress(sentinel, tls)
  const url = parseUrl(text)
  const secure = tlsOf(url, tls)
  return {
    label: url.host,
    options: { ...settingsOf(url), ...endpointOf(url, REDIS_PORT), ...(secure && { tls: secure }) },
  }
}
