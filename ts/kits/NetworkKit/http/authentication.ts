import { createHash, randomUUID } from 'node:crypto'

import { notSupported } from '../../../device/business-error.js'
import type { AppProcess } from '../../../device/process.js'
import type { NetworkRequest, NetworkResponse } from '../../../system/network/messages.js'
import { readBody, send } from '../../../system/network/send.js'
import { ResponseCode } from './enums.js'
import type { Options } from './options.js'

type Authentication = NonNullable<Options['serverAuthentication']>
type Credential = Authentication['credential']

const DIGESTS: Record<string, string> = { MD5: 'md5', 'SHA-256': 'sha256' }

const quoted = (text: string) => `"${text.replace(/["\\]/g, '\\$&')}"`

function basic({ username, password }: Credential): string {
  return `Basic ${Buffer.from(`${username}:${password}`).toString('base64')}`
}

/** RFC 7616. */
function digest({ username, password }: Credential, challenge: string, method: string, url: URL) {
  const fields = [...challenge.matchAll(/(\w+)=(?:"([^"]*)"|([^\s,]+))/g)].map(
    ([, name = '', inQuotes, bare = '']) => [name.toLowerCase(), inQuotes ?? bare] as const,
  )
  const { realm = '', nonce = '', qop, opaque, algorithm = 'MD5' } = Object.fromEntries(fields)
  const hashName = DIGESTS[algorithm.toUpperCase()]
  if (!hashName) throw notSupported(`ohkits has no digest authentication by ${algorithm}.`)
  const hash = (...parts: string[]) => createHash(hashName).update(parts.join(':')).digest('hex')
  const uri = url.pathname + url.search
  const cnonce = randomUUID()
  const protection = qop ? ['00000001', cnonce, 'auth'] : []
  const response = hash(hash(username, realm, password), nonce, ...protection, hash(method, uri))
  const texts = Object.entries({ username, realm, nonce, uri, response, ...(opaque && { opaque }) })
  return [
    `Digest algorithm=${algorithm}`,
    ...texts.map(([name, value]) => `${name}=${quoted(value)}`),
    ...(qop ? ['qop=auth', 'nc=00000001', `cnonce="${cnonce}"`] : []),
  ].join(', ')
}

/** `send`, which answers one challenge of the server that was asked. */
export async function sendAuthenticated(
  owner: AppProcess,
  request: NetworkRequest & { method: string },
  authentication?: Authentication,
): Promise<NetworkResponse> {
  if (!authentication) return send(owner, request)
  const { credential, authenticationType: type } = authentication
  const sendWith = async (authorization: string, url = request.url) =>
    send(owner, { ...request, url, headers: { ...request.headers, authorization } })
  if (type === 'ntlm') throw notSupported('ohkits has no NTLM authentication.')
  if (type === 'basic') return sendWith(basic(credential))

  const response = await send(owner, request)
  const url = new URL(response.url)
  const isChallenged = response.status === Number(ResponseCode.UNAUTHORIZED)
  if (!isChallenged || url.origin !== new URL(request.url).origin) return response
  const offered = (scheme: RegExp) =>
    response.headers.find(([name, value]) => name === 'www-authenticate' && scheme.test(value))?.[1]
  const challenge = offered(/^digest\b/i)
  if (!challenge && (type === 'digest' || !offered(/^basic\b/i))) return response
  await readBody(response)
  const answer = challenge ? digest(credential, challenge, request.method, url) : basic(credential)
  return sendWith(answer, url.href)
}
