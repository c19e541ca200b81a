import { isUtf8 } from 'node:buffer'

import type { NetworkResponse } from '../../../system/network/messages.js'
import { defined } from '../../../util/defined.js'
import { URL } from '../../ArkTS/url/index.js'
import type { Request } from './request.js'

export type ResponseHeaders = Record<string, string | string[] | undefined>

export interface ResponseCookie {
  name: string
  value?: string
  domain?: string
  path?: string
  expires?: string
  maxAge?: number
  isSecure?: true
  httpOnly?: true
  sameSite?: string
}

export class Response {
  readonly statusCode: number
  readonly reasonPhrase: string
  readonly headers: ResponseHeaders
  readonly effectiveUrl: URL
  readonly cookies: ResponseCookie[]
  readonly downloadedTo: { path: string } | undefined

  /** @internal */
  constructor(
    readonly request: Request,
    answer: NetworkResponse,
    readonly body: ArrayBuffer | undefined,
  ) {
    const { destination } = request
    this.downloadedTo = typeof destination === 'object' ? { path: destination.file } : undefined
    this.statusCode = answer.status
    this.reasonPhrase = answer.statusText
    this.headers = responseHeaders(answer)
    this.effectiveUrl = URL.parseURL(answer.url)
    this.cookies = [this.headers['set-cookie'] ?? []].flat().map(parseCookie)
  }

  /** The body, or null if there is none or it is not UTF-8. */
  toString(): string | null {
    return this.body && isUtf8(this.body) ? new TextDecoder().decode(this.body) : null
  }

  /** The body, or null if it is not JSON. */
  toJSON(): object | null {
    try {
      return JSON.parse(this.toString() ?? 'null') as object | null
    } catch {
      return null
    }
  }
}

/** A header that came more than once is a list. */
export function responseHeaders({ headers }: NetworkResponse): ResponseHeaders {
  const fields = new Map<string, string | string[]>()
  for (const [name, value] of headers) {
    const earlier = fields.get(name)
    fields.set(name, earlier === undefined ? value : [earlier, value].flat())
  }
  return Object.fromEntries(fields)
}

function parseCookie(line: string): ResponseCookie {
  const [[name = '', value] = [], ...rest] = line
    .split(';')
    .map((pair) => pair.split(/=(.*)/, 2).map((each) => each.trim()))
  const attributes = new Map(rest.map(([key = '', text]) => [key.toLowerCase(), text]))
  return defined<ResponseCookie>({
    name,
    value,
    domain: attributes.get('domain'),
    path: attributes.get('path'),
    expires: attributes.get('expires'),
    maxAge: attributes.has('max-age') ? Number(attributes.get('max-age')) : undefined,
    isSecure: attributes.has('secure') || undefined,
    httpOnly: attributes.has('httponly') || undefined,
    sameSite: attributes.get('samesite'),
  })
}
