import * as v from 'valibot'

import { BusinessError, parameterError } from '../../../device/business-error.js'
import { checkedHeaders } from '../../../system/network/hops.js'
import { defined } from '../../../util/defined.js'
import type { Handshake } from './link.js'

const URL_ERROR = 2302001

export const requestOptions = v.object({
  header: v.nullish(v.record(v.string(), v.unknown())),
  protocol: v.optional(v.string()),
  caPath: v.optional(v.string()),
  skipServerCertVerification: v.optional(v.boolean()),
  clientCert: v.optional(
    v.object({ certPath: v.string(), keyPath: v.string(), keyPassword: v.optional(v.string()) }),
  ),
  proxy: v.optional(v.union([v.picklist(['system', 'no-proxy']), v.object({ host: v.string() })])),
})

export type WebSocketRequestOptions = v.InferOutput<typeof requestOptions>

export function handshakeOf(
  address: string,
  { header, protocol }: WebSocketRequestOptions,
): Handshake {
  const url = parseUrl(address)
  // The server's choice of protocol is checked against these, however the app offered them.
  const { 'sec-websocket-protocol': offered, ...headers } = headersOf(header ?? {})
  const protocols = (protocol ?? offered ?? '').split(',').map((each) => each.trim())
  return { url, headers, protocols: protocols.filter(Boolean) }
}

function parseUrl(address: string): URL {
  const url = URL.canParse(address) ? new URL(address) : undefined
  if (url?.protocol !== 'ws:' && url?.protocol !== 'wss:') {
    const message = `Websocket url error. ${JSON.stringify(address)} is not a ws: or wss: URL.`
    throw new BusinessError(URL_ERROR, message)
  }
  url.hash = ''
  return url
}

function headersOf(header: Record<string, unknown>): Record<string, string> {
  const fields = Object.entries(defined(header)).map(
    ([name, value]) => [name, String(value)] as const,
  )
  try {
    return checkedHeaders(Object.fromEntries(fields))
  } catch (error) {
    throw parameterError((error as Error).message)
  }
}
