import type { HeaderFields } from './messages.js'

export interface RecordedRequest {
  method: string
  url: string
  /** Names are in lower case. */
  headers: HeaderFields
  /** The body as UTF-8 text, or '' if there is none. */
  body: string
  /** The body as it was sent. Not enumerable, so that a test can compare the rest. */
  readonly bytes: Uint8Array
}

export interface Reply {
  /** Default: 200. */
  status?: number
  headers?: Record<string, string | string[]>
  /** Text and bytes are sent as they are, and anything else as JSON. */
  body?: unknown
  /** How long the reply takes, on the device's clock. */
  delayMs?: number
}

export type Responder = (request: RecordedRequest) => Reply | Promise<Reply>

export interface Route {
  pattern: string | RegExp
  respond: Responder
}

/** What a test has said about a device's network, and what its apps have sent. */
export class NetworkService {
  readonly routes = new Set<Route>()
  readonly requests: RecordedRequest[] = []

  /** The latest route that matches. */
  routeFor({ href }: URL): Route | undefined {
    return [...this.routes].findLast(({ pattern }) =>
      typeof pattern === 'string' ? href.startsWith(pattern) : href.search(pattern) >= 0,
    )
  }
}
