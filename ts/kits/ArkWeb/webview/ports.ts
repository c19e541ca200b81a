import { types } from 'node:util'
import * as v from 'valibot'

import { Api, callable } from '../../../device/operation.js'
import { webError } from './errors.js'
import { WebMessageExt } from './messages.js'
import { matchesOrigin } from './page/injected-scripts.js'
import type { Listener, PageWindow } from './page/dom.js'
import { define } from './page/jsdom.js'
import type { WebView } from './view.js'

const api = new Api('webview.WebMessagePort', { throwsStringCodes: true })
const plainMessage = v.union([v.string(), v.custom<ArrayBuffer>(types.isArrayBuffer)])

/** One end of a channel. Messages wait until it has a receiver. */
class End {
  other: End = this
  isClosed = false
  readonly #waiting: unknown[] = []
  #receiver: ((message: unknown) => void) | undefined

  constructor(private readonly view: WebView) {}

  post(message: unknown): void {
    if (this.isClosed) return
    this.other.#waiting.push(structuredClone(message))
    this.other.#drain()
  }

  listen(receiver: (message: unknown) => void): void {
    this.#receiver = receiver
    this.#drain()
  }

  #drain(): void {
    this.view.page.after(0, () => {
      while (this.#receiver && !this.isClosed && this.#waiting.length > 0)
        this.#receiver(this.#waiting.shift())
    })
  }
}

export class WebMessagePort {
  readonly #view: WebView
  readonly #end: End
  #isTransferred = false

  private constructor(
    view: WebView,
    end: End,
    public isExtentionType: boolean,
  ) {
    this.#view = view
    this.#end = end
  }

  /** @internal */
  static pair(view: WebView, isExtended: boolean): WebMessagePort[] {
    const first = new End(view)
    const second = new End(view)
    first.other = second
    second.other = first
    return [first, second].map((end) => new WebMessagePort(view, end, isExtended))
  }

  /** @internal Hands `ports` to the page in a `message` event, if it is at `origin`. */
  static transfer({ page }: WebView, data: string, ports: WebMessagePort[], origin: string): void {
    if (!matchesOrigin(origin, page.url)) return
    const { window } = page
    const event = new window.MessageEvent('message', { data })
    define(event, { ports: window.Array.from(ports, (port) => pagePort(window, port.#end)) })
    for (const port of ports) port.#isTransferred = true
    page.after(0, () => window.dispatchEvent(event))
  }

  close(): void {
    if (!this.#isTransferred) this.#end.isClosed = true
  }

  postMessageEvent(message: string | ArrayBuffer): void {
    api.parse('postMessageEvent', [plainMessage], [message])
    this.#usable('cannotPost').post(message)
  }

  postMessageEventExt(message: WebMessageExt): void {
    api.parse('postMessageEventExt', [v.instance(WebMessageExt)], [message])
    this.#usable('cannotPost').post(message.value)
  }

  onMessageEvent(callback: (message: string | ArrayBuffer) => void): void {
    api.parse('onMessageEvent', [callable()], [callback])
    const { node } = this.#view
    this.#usable('cannotListen').listen((message) => {
      if (v.is(plainMessage, message)) node.call(callback, message)
      else
        node.process.device.log.warn(
          'Web',
          'onMessageEvent takes only strings and ArrayBuffers. Use onMessageEventExt.',
        )
    })
  }

  onMessageEventExt(callback: (message: WebMessageExt) => void): void {
    api.parse('onMessageEventExt', [callable()], [callback])
    this.#usable('cannotListen').listen((message) =>
      this.#view.node.call(callback, new WebMessageExt(message)),
    )
  }

  #usable(failure: 'cannotPost' | 'cannotListen'): End {
    if (this.#isTransferred || this.#end.isClosed) throw webError(failure)
    return this.#end
  }
}

/** The page's `MessagePort`, which jsdom lacks. */
function pagePort(window: PageWindow, end: End): EventTarget {
  const port = new window.EventTarget()
  let handler: Listener | null = null
  const start = () =>
    end.listen((message) => {
      const data = types.isArrayBuffer(message)
        ? window.Uint8Array.from(new Uint8Array(message)).buffer
        : message
      port.dispatchEvent(new window.MessageEvent('message', { data }))
    })
  port.addEventListener('message', (event) => handler?.call(port, event))
  define(port, {
    start,
    postMessage: (message: unknown) => end.post(message),
    close: () => void (end.isClosed = true),
  })
  return Object.defineProperty(port, 'onmessage', {
    get: () => handler,
    set(value: Listener | null) {
      handler = value
      start()
    },
  })
}
