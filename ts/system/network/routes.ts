import { types } from 'node:util'
import * as v from 'valibot'

import { integer, validate } from '../../util/validate.js'
import type { Exchange } from './exchange.js'
import type { Answer, Hop } from './messages.js'
import type { RecordedRequest, Route } from './service.js'

export const replySchema = v.strictObject({
  status: v.optional(integer(200, 599), 200),
  headers: v.optional(v.record(v.string(), v.union([v.string(), v.array(v.string())])), {}),
  body: v.optional(v.unknown()),
  delayMs: v.optional(v.pipe(v.number(), v.finite(), v.minValue(0)), 0),
})

export function recordOf({ method, url, headers, body }: Hop): RecordedRequest {
  const bytes = new Uint8Array(body ?? [])
  const request = { method, url: url.href, headers, body: new TextDecoder().decode(bytes), bytes }
  return Object.defineProperty(request, 'bytes', { enumerable: false })
}

/** The bytes of text or of any kind of buffer. */
export function bytesOf(data: unknown): Uint8Array | undefined {
  if (typeof data === 'string') return Buffer.from(data)
  if (types.isAnyArrayBuffer(data)) return new Uint8Array(data)
  if (ArrayBuffer.isView(data)) return new Uint8Array(data.buffer, data.byteOffset, data.byteLength)
  return undefined
}

export async function answerByRoute(exchange: Exchange, route: Route, hop: Hop): Promise<Answer> {
  const given = await exchange.race(route.respond(recordOf(hop)))
  const { status, headers, body = '', delayMs } = validate('reply', replySchema, given)
  if (delayMs > 0) await exchange.wait(delayMs)
  const plain = bytesOf(body)
  const bytes = plain ?? Buffer.from(JSON.stringify(body))
  const fields = {
    ...(!plain && { 'content-type': 'application/json' }),
    'content-length': String(bytes.length),
    ...Object.fromEntries(
      Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value]),
    ),
  }
  const { STATUS_CODES } = process.getBuiltinModule('node:http')
  return {
    status,
    statusText: STATUS_CODES[status] ?? '',
    headers: Object.entries(fields).flatMap(([name, values]) =>
      [values].flat().map((value): [string, string] => [name, value]),
    ),
    body: hop.method === 'HEAD' || bytes.length === 0 ? [] : [bytes],
  }
}
