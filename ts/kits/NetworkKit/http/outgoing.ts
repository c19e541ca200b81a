import { readFileSync } from 'node:fs'
import path from 'node:path'

import type { App } from '../../../device/app.js'
import type { HeaderFields } from '../../../system/network/messages.js'
import { encodeMultipart, type FormPart } from '../../../system/network/multipart.js'
import { bytesOf } from '../../../system/network/routes.js'
import { failingAs } from './errors.js'
import type { MultiFormData, Options } from './options.js'

export interface Outgoing {
  url: string
  method: string
  headers: HeaderFields
  body?: Uint8Array
}

/** The methods whose `extraData` is a query. */
const BODILESS = ['GET', 'HEAD', 'OPTIONS', 'TRACE', 'CONNECT']
const HAS_SCHEME = /^[a-z][a-z\d+.-]*:\//i

const DEFAULT_HEADERS = {
  'user-agent': 'libcurl-agent/1.0',
  accept: '*/*',
  'accept-encoding': 'deflate, gzip, br',
}

const encoded = (data: unknown) => bytesOf(data) ?? Buffer.from(JSON.stringify(data))

function textEntries(fields: object): [string, string][] {
  return Object.entries(fields)
    .filter(([, value]) => value !== undefined && value !== null)
    .map(([name, value]) => [name, String(value)])
}

function withQuery(url: string, data: string | object): string {
  const query =
    typeof data === 'string'
      ? data
      : textEntries(data)
          .filter(([name, value]) => name && value)
          .map((pair) => pair.map(encodeURIComponent).join('='))
          .join('&')
  const [base = ''] = url.split('#')
  return query ? `${base}${base.includes('?') ? '&' : '?'}${query}` : url
}

function partOf(app: App, given: MultiFormData): FormPart {
  const { name, contentType, remoteFileName, data, filePath } = given
  if (data || !filePath)
    return { name, contentType, fileName: remoteFileName, bytes: encoded(data ?? '') }
  const bytes = failingAs('unreadable', () => readFileSync(app.sandbox.toHost(filePath)))
  return { name, contentType, fileName: remoteFileName || path.posix.basename(filePath), bytes }
}

/** What `options` say to send. */
export function outgoingOf(app: App, address: string, options: Options): Outgoing {
  const { extraData, multiFormDataList, header = {}, resumeFrom = 0, resumeTo = 0 } = options
  const url = HAS_SCHEME.test(address) || address === '' ? address : `http://${address}`
  const method = (options.method || 'GET').toUpperCase()
  const headers: HeaderFields = {
    ...DEFAULT_HEADERS,
    ...Object.fromEntries(textEntries(header).map(([name, value]) => [name.toLowerCase(), value])),
  }
  if (resumeFrom > 0 || resumeTo > 0)
    headers.range ??= `bytes=${resumeFrom > 0 ? resumeFrom : ''}-${resumeTo > 0 ? resumeTo : ''}`
  if (BODILESS.includes(method)) return { url: withQuery(url, extraData ?? ''), method, headers }

  headers['content-type'] ??= 'application/json'
  if (multiFormDataList?.length && /^multipart\/form-data/i.test(headers['content-type'])) {
    const { contentType, body } = encodeMultipart(
      multiFormDataList.map((each) => partOf(app, each)),
    )
    return { url, method, headers: { ...headers, 'content-type': contentType }, body }
  }
  // A copy, as the app may reuse its buffer while the request is under way.
  return { url, method, headers, body: Buffer.from(encoded(extraData ?? '')) }
}
