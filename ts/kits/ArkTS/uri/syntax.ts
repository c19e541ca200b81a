// The platform's grammar is RFC 2396's, with spaces, braces, bars and all of Unicode let in.

import { isIPv4, isIPv6 } from 'node:net'

/** Each part is still encoded, and is empty where the URI lacks it. */
export interface Parts {
  scheme: string
  /** Undefined where there is no `//`. */
  authority: string | undefined
  path: string
  query: string
  fragment: string
  /** All between the scheme and the fragment, where that does not start with a slash. */
  opaque: string
}

export interface Server {
  userInfo: string
  host: string
  port: string
}

const REFERENCE = /^(?:([^:/?#]*):)?([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/s
const HIERARCHY = /^(?:\/\/([^/]*))?(.*)$/s
const AUTHORITY = /^(?:([^@]*)@)?(.*?)(?::([^:\]]*))?$/s
const SCHEME = /^[a-z][\w+\-.| ~!$&=,;'(){}*]*$/i
const USER_INFO = /^[\w+\-.| ~!$&=,;'(){}*:%\P{ASCII}]*$/u
const PATH = /^[\w+\-.| ~!$&=,;'(){}*:%/@\P{ASCII}]*$/u
const QUERY = /^[\w+\-.| ~!$&=,;'(){}*:%/@?[\]"\P{ASCII}]*$/u
const PORT = /^[\w.:@\-;&=+$,!~*'()\P{ASCII}]*$/u
const LABEL = /^[a-z\d][\w\-~|+{}!$&=,;:'()*\s]*$/i
const MAX_PORT = 2 ** 31 - 1

export function split(text: string): Parts {
  const [, scheme = '', rest = '', query = '', fragment = ''] = REFERENCE.exec(text) ?? []
  if (scheme !== '' && !rest.startsWith('/')) {
    const opaque = rest + (query && `?${query}`)
    return { scheme, authority: undefined, path: '', query: '', fragment, opaque }
  }
  // Without a scheme, the platform takes `//host/a` for a path.
  const [, authority, path = rest] = (scheme === '' ? undefined : HIERARCHY.exec(rest)) ?? []
  return { scheme, authority, path, query, fragment, opaque: '' }
}

export function schemeSpecificPart({ scheme, authority, path, query, opaque }: Parts): string {
  const root = scheme !== '' && path !== '' && !path.startsWith('/') ? '/' : ''
  const server = authority === undefined ? '' : `//${authority}`
  return opaque || server + root + path + (query && `?${query}`)
}

export function join(parts: Parts): string {
  const { scheme, fragment } = parts
  return (scheme && `${scheme}:`) + schemeSpecificPart(parts) + (fragment && `#${fragment}`)
}

function isHostName(host: string): boolean {
  const labels = host.split('.')
  const endingPlainly = labels.length > 1 ? labels.slice(0, -1) : labels
  return (
    labels.every((label) => LABEL.test(label)) &&
    endingPlainly.every((label) => /[a-z\d]$/i.test(label)) &&
    (labels.length === 1 || /^[a-z]/i.test(labels.at(-1) ?? ''))
  )
}

const isPort = (port: string) => /^\d{1,10}$/.test(port) && Number(port) <= MAX_PORT
const isBracketedAddress = (host: string) => /^\[.*\]$/.test(host) && isIPv6(host.slice(1, -1))

/** An authority that names no server, as a registry's does, has none of these parts. */
export function serverOf(authority = ''): Server {
  const [, userInfo = '', host = '', port] = AUTHORITY.exec(authority) ?? []
  const isHost = isIPv4(host) || isBracketedAddress(host) || isHostName(host)
  return isHost && (port === undefined || isPort(port))
    ? { userInfo, host, port: String(Number(port ?? -1)) }
    : { userInfo: '', host: '', port: '-1' }
}

/** The name of the first part that breaks the grammar. */
export function faultyPart(parts: Parts): string | undefined {
  const [, userInfo = '', host = '', port] = AUTHORITY.exec(parts.authority ?? '') ?? []
  const hasBrackets = /[[\]]/.test(host)
  if (!QUERY.test(parts.fragment)) return 'fragment'
  if (!QUERY.test(parts.query)) return 'query'
  if (parts.scheme !== '' && !SCHEME.test(parts.scheme)) return 'scheme'
  if (!PATH.test(parts.path)) return 'path'
  if (!USER_INFO.test(userInfo)) return 'user information'
  if (port !== undefined && !(hasBrackets ? isPort(port) : PORT.test(port))) return 'port'
  if (/[/?#]/.test(host) || (hasBrackets && !isBracketedAddress(host))) return 'host'
  return undefined
}

/** Keeps each `..` that leads above the root, and no trailing slash. */
export function normalizePath(path: string): string {
  const kept: string[] = []
  for (const segment of path.split('/')) {
    if (segment === '..' && kept.length > 0 && kept.at(-1) !== '..') kept.pop()
    else if (segment !== '' && segment !== '.') kept.push(segment)
  }
  return `/${kept.join('/')}`
}
