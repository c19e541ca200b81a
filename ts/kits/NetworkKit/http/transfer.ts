import type { AppProcess } from '../../../device/process.js'
import type { Subscriptions } from '../../../device/subscriptions.js'
import { headerOf, type NetworkResponse, type Step } from '../../../system/network/messages.js'
import { sendAuthenticated } from './authentication.js'
import { ResponseStore } from './cache.js'
import { socketOptionsOf } from './connection.js'
import { RequestCookies } from './cookies.js'
import { httpError } from './errors.js'
import type { HttpEvents } from './events.js'
import type { Options } from './options.js'
import { type Outgoing, outgoingOf } from './outgoing.js'
import {
  arrayBufferOf,
  headerObjectOf,
  type HttpResponse,
  type Received,
  resultOf,
} from './response.js'
import { Stopwatch } from './timing.js'

const MEBIBYTE = 1024 * 1024
const DEFAULT_LIMIT = 5 * MEBIBYTE
const HIGHEST_LIMIT = 100 * MEBIBYTE
const DEFAULT_CONNECT_TIMEOUT_MS = 60_000

/** What an `HttpRequest` shares with each of its transfers. */
export interface Client {
  owner: AppProcess
  events: Subscriptions<HttpEvents>
  signal: AbortSignal
}

/** One call of `request` or `requestInStream`. */
export class Transfer {
  readonly #outgoing: Outgoing
  readonly #cookies: RequestCookies
  readonly #stopwatch: Stopwatch

  constructor(
    private readonly client: Client,
    url: string,
    private readonly options: Options,
  ) {
    const { app, device } = client.owner
    this.#outgoing = outgoingOf(app, url, options)
    this.#cookies = new RequestCookies(device.clock)
    this.#stopwatch = new Stopwatch(device.clock)
  }

  async whole(): Promise<HttpResponse> {
    const { usingCache = true, expectDataType } = this.options
    const cache = usingCache ? this.client.owner.local(ResponseStore) : undefined
    let received = cache?.find(this.#outgoing)
    if (!received) {
      received = await this.#download()
      cache?.keep(this.#outgoing, received)
    }
    return {
      responseCode: received.status,
      cookies: received.cookies,
      header: headerObjectOf(received),
      ...resultOf(received, expectDataType),
      performanceTiming: this.#stopwatch.read(),
    }
  }

  /** Resolves with the status, once the body has ended. */
  async streamed(): Promise<number> {
    const { events } = this.client
    const response = await this.#open()
    const isEncoded = headerOf(response, 'content-encoding') !== undefined
    const totalSize = isEncoded ? 0 : Number(headerOf(response, 'content-length')) || 0
    let receiveSize = 0
    for await (const chunk of response.body) {
      receiveSize += chunk.length
      events.emit('dataReceive', arrayBufferOf(chunk))
      events.emit('dataReceiveProgress', { receiveSize, totalSize })
    }
    events.emit('dataEnd')
    return response.status
  }

  async #download(): Promise<Received> {
    const limit = Math.min(this.options.maxLimit || DEFAULT_LIMIT, HIGHEST_LIMIT)
    const { status, headers, body } = await this.#open()
    const chunks = []
    let size = 0
    for await (const chunk of body) {
      size += chunk.length
      if (size > limit) throw httpError('unwritten', `The body is over maxLimit, ${limit} bytes.`)
      chunks.push(chunk)
    }
    return { status, headers, bytes: Buffer.concat(chunks), cookies: this.#cookies.toString() }
  }

  async #open(): Promise<NetworkResponse> {
    const { client, options } = this
    const { owner, events, signal } = client
    const request = {
      ...this.#outgoing,
      timeoutMs: options.readTimeout,
      connectTimeoutMs: options.connectTimeout ?? DEFAULT_CONNECT_TIMEOUT_MS,
      cookies: this.#cookies,
      signal,
      socketOptions: () => socketOptionsOf(owner.app, options),
      onStep: (step: Step) => this.#reached(step),
    }
    const response = await sendAuthenticated(owner, request, options.serverAuthentication)
    events.emit('headerReceive', undefined, headerObjectOf(response))
    events.emit('headersReceive', headerObjectOf(response))
    return response
  }

  #reached(step: Step): void {
    this.#stopwatch.mark(step)
    const size = this.#outgoing.body?.length
    if (step === 'sent' && size)
      this.client.events.emit('dataSendProgress', { sendSize: size, totalSize: size })
  }
}
