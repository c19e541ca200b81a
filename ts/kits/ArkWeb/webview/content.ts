import { createRequire } from 'node:module'
import { escape } from 'node:querystring'
import { MIMEType } from 'node:util'
import type * as Entities from 'entities'

import { detectEncoding } from '../../../util/encoding.js'
import { lazy } from '../../../util/lazy.js'

const entities = lazy(() => createRequire(import.meta.url)('entities') as typeof Entities)

/** What a URL gave. */
export interface Content {
  url: string
  status: number
  statusText: string
  headers: Headers
  body: Uint8Array
}

/** A browser looks this far for a `<meta>` that names the encoding. */
const PRESCAN_BYTES = 1024

export function contentOf(url: string, body: Uint8Array | string, type = 'text/html'): Content {
  const headers = new Headers({ 'content-type': type })
  return { url, status: 200, statusText: 'OK', headers, body: Buffer.from(body) }
}

export function mimeTypeOf({ headers }: Content): MIMEType {
  try {
    return new MIMEType(headers.get('content-type') ?? 'text/html')
  } catch {
    // Browsers treat a malformed type as a missing one.
    return new MIMEType('text/html')
  }
}

/** Decodes by the declared charset if that is known, and else by the look of the bytes. */
export function textOf(content: Content): string {
  const { body } = content
  const start = Buffer.from(body.subarray(0, PRESCAN_BYTES)).toString('latin1')
  const hasByteOrderMark = /^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)/.test(start)
  const charset =
    mimeTypeOf(content).params.get('charset') ??
    /<meta[^>]+charset\s*=\s*["']?([\w-]+)/i.exec(start)?.[1]
  const decoder = charset && !hasByteOrderMark ? decoderFor(charset) : undefined
  return (decoder ?? new TextDecoder(detectEncoding(body))).decode(body)
}

function decoderFor(charset: string): InstanceType<typeof TextDecoder> | undefined {
  try {
    return new TextDecoder(charset)
  } catch {
    return undefined
  }
}

/** Text that is not HTML is shown as it is, and other content as an empty page. */
export function htmlOf(content: Content): string {
  const { type, subtype } = mimeTypeOf(content)
  if (subtype === 'html' || subtype === 'xhtml+xml') return textOf(content)
  const isText = type === 'text' || /json|xml|javascript/.test(subtype)
  return isText ? `<pre>${entities().escapeUTF8(textOf(content))}</pre>` : ''
}

/** For a page that has no DOM. */
export function titleIn(html: string): string {
  const [, title = ''] =
    /<title[^>]*>([^]*?)<\/title/i.exec(html.replace(/<!--[^]*?-->/g, '')) ?? []
  return entities()
    .decodeHTML(title)
    .replace(/[ \t\r\n]+/g, ' ')
    .trim()
}

/** `Headers` holds only bytes, so other characters are escaped as in a URL. */
export function headersOf(fields: [name: string, value: string][]): Headers {
  return new Headers(fields.map(([name, value]) => [name, value.replace(/[^\t -~]+/g, escape)]))
}
