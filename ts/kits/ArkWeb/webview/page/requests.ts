import type { Content } from '../content.js'
import type { Listener, PageWindow } from './dom.js'
import { bytesOf, define } from './jsdom.js'
import type { Page } from './page.js'
import { xmlHttpRequestFor } from './xml-http-request.js'

export type Send = (input: unknown, init?: RequestInit) => Promise<Content>

const STATUSES_WITH_NO_BODY = new Set([204, 205, 304])
const ABNORMAL_CLOSURE = 1006

/** jsdom's classes are not Node's, so a body of one is rebuilt. */
function hostBody(window: PageWindow, body: unknown): unknown {
  if (body instanceof window.URLSearchParams) return new URLSearchParams(body.toString())
  if (body instanceof window.Blob) return new File([bytesOf(body)], 'blob', { type: body.type })
  if (!(body instanceof window.FormData)) return body
  const form = new FormData()
  body.forEach((value, name) =>
    form.append(
      name,
      typeof value === 'string'
        ? value
        : new File([bytesOf(value)], value.name, { type: value.type }),
    ),
  )
  return form
}

/** Replaces every way that jsdom gives a script to reach the host's network. */
export function installRequests(page: Page, window: PageWindow): void {
  const send: Send = async (input, { signal, body, ...init } = {}) => {
    const target =
      input instanceof Request ? input : new URL(String(input), window.document.baseURI)
    const request = new Request(target, {
      ...init,
      body: hostBody(window, body) as RequestInit['body'],
    })
    const aborting = new AbortController()
    if (signal?.aborted) aborting.abort(signal.reason)
    signal?.addEventListener('abort', () => aborting.abort(signal.reason))
    const bytes = request.body ? new Uint8Array(await request.arrayBuffer()) : undefined
    aborting.signal.throwIfAborted()
    const headers = [...request.headers].map(([headerKey, headerValue]) => ({
      headerKey,
      headerValue,
    }))
    return page.fetch(
      { url: request.url, method: request.method, headers, body: bytes },
      aborting.signal,
    )
  }

  async function fetch(input: unknown, init?: RequestInit): Promise<Response> {
    const { url, body, ...head } = await send(input, init).catch((cause: unknown) => {
      throw init?.signal?.aborted
        ? init.signal.reason
        : new window.TypeError('Failed to fetch', { cause })
    })
    const response = new Response(
      STATUSES_WITH_NO_BODY.has(head.status) ? null : Buffer.from(body),
      head,
    )
    define(response, { url })
    return response
  }

  /** It never connects. */
  class WebSocket extends window.EventTarget {
    static readonly CONNECTING = 0
    static readonly OPEN = 1
    static readonly CLOSING = 2
    static readonly CLOSED = 3
    readyState: number = WebSocket.CONNECTING

    constructor(readonly url: string) {
      super()
      page.view.node.process.device.log.warn(
        'Web',
        `ohkits does not connect a page's WebSocket: ${url}`,
      )
      page.after(0, () => {
        this.readyState = WebSocket.CLOSED
        emit(this, new window.Event('error'))
        emit(this, new window.CloseEvent('close', { code: ABNORMAL_CLOSURE }))
      })
    }

    send(): never {
      throw new window.DOMException('The WebSocket is not open.', 'InvalidStateError')
    }

    close(): void {
      this.readyState = WebSocket.CLOSED
    }
  }

  /** Also calls the `on…` property, which jsdom does only for its own classes. */
  function emit(target: EventTarget, event: Event): void {
    const handler = Reflect.get(target, `on${event.type}`) as Listener | undefined
    const listener: Listener = () => handler?.call(target, event)
    target.addEventListener(event.type, listener, { once: true })
    target.dispatchEvent(event)
  }

  define(window, {
    Headers,
    Request,
    Response,
    TextDecoder,
    TextEncoder,
    WebSocket,
    XMLHttpRequest: xmlHttpRequestFor({ page, window, send, emit }),
    // eslint-disable-next-line @typescript-eslint/promise-function-async -- The promise must be the page's.
    fetch: (input: unknown, init?: RequestInit) => window.Promise.resolve(fetch(input, init)),
  })
}
