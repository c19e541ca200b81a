import type { Timer } from '../../../../timers/clock.js'
import { type Content, mimeTypeOf, textOf } from '../content.js'
import type { PageWindow } from './dom.js'
import type { Page } from './page.js'
import type { Send } from './requests.js'

const STATES = { UNSENT: 0, OPENED: 1, HEADERS_RECEIVED: 2, LOADING: 3, DONE: 4 }

interface Surroundings {
  page: Page
  window: PageWindow
  send: Send
  emit: (target: EventTarget, event: Event) => void
}

function parsedOrNull(window: PageWindow, text: string): unknown {
  try {
    return window.JSON.parse(text)
  } catch {
    return null
  }
}

/** jsdom's own opens sockets of the host's, and cannot be told otherwise. */
export function xmlHttpRequestFor({ page, window, send, emit }: Surroundings): object {
  class XMLHttpRequest extends window.EventTarget {
    readonly upload = new window.EventTarget()
    readyState = STATES.UNSENT
    responseType = ''
    timeout = 0
    withCredentials = false
    onloadend = null
    #request = { method: 'GET', url: '', headers: new Headers() }
    #content: Content | undefined
    #sending: AbortController | undefined
    #deadline: Timer | undefined

    get status(): number {
      return this.#content?.status ?? 0
    }

    get statusText(): string {
      return this.#content?.statusText ?? ''
    }

    get responseURL(): string {
      return this.#content?.url ?? ''
    }

    get responseText(): string {
      return this.#content ? textOf(this.#content) : ''
    }

    get response(): unknown {
      const content = this.#content
      if (['', 'text'].includes(this.responseType)) return this.responseText
      if (content === undefined) return null
      if (this.responseType === 'json') return parsedOrNull(window, this.responseText)
      if (this.responseType === 'document')
        return new window.DOMParser().parseFromString(this.responseText, 'text/html')
      const bytes = window.Uint8Array.from(content.body)
      return this.responseType === 'blob'
        ? new window.Blob([bytes], { type: mimeTypeOf(content).essence })
        : bytes.buffer
    }

    open(method: string, url: string, isAsync = true): void {
      if (!isAsync)
        throw new window.DOMException(
          'ohkits has no synchronous XMLHttpRequest.',
          'NotSupportedError',
        )
      this.#cancel()
      this.#request = { method, url, headers: new Headers() }
      this.#content = undefined
      this.#enter(STATES.OPENED)
    }

    setRequestHeader(name: string, value: string): void {
      this.#request.headers.append(name, value)
    }

    getResponseHeader(name: string): string | null {
      return this.#content?.headers.get(name) ?? null
    }

    getAllResponseHeaders(): string {
      return [...(this.#content?.headers ?? [])]
        .map(([name, value]) => `${name}: ${value}\r\n`)
        .join('')
    }

    send(body: RequestInit['body'] = null): void {
      if (this.readyState !== STATES.OPENED || this.#sending)
        throw new window.DOMException('The request is not open.', 'InvalidStateError')
      const { method, url, headers } = this.#request
      const { signal } = (this.#sending = new AbortController())
      if (this.timeout > 0) this.#deadline = page.after(this.timeout, () => this.#finish('timeout'))
      this.#emit('loadstart')
      send(url, { method, headers, signal, body: /^(GET|HEAD)$/i.test(method) ? null : body }).then(
        (content) => signal.aborted || this.#receive(content),
        () => signal.aborted || this.#finish('error'),
      )
    }

    abort(): void {
      if (this.#sending) this.#finish('abort')
    }

    #receive(content: Content): void {
      this.#content = content
      this.#enter(STATES.HEADERS_RECEIVED)
      this.#enter(STATES.LOADING)
      this.#emit('progress')
      this.#finish('load')
    }

    #finish(outcome: 'load' | 'error' | 'abort' | 'timeout'): void {
      this.#cancel()
      this.#enter(STATES.DONE)
      this.#emit(outcome)
      this.#emit('loadend')
    }

    #cancel(): void {
      this.#deadline?.cancel()
      this.#sending?.abort()
      this.#sending = undefined
    }

    #enter(state: number): void {
      this.readyState = state
      this.#emit('readystatechange')
    }

    #emit(type: string): void {
      const total = this.#content?.body.length ?? 0
      emit(
        this,
        new window.ProgressEvent(type, { lengthComputable: total > 0, loaded: total, total }),
      )
    }
  }
  Object.assign(XMLHttpRequest.prototype, STATES)
  return Object.assign(XMLHttpRequest, STATES)
}
