import * as v from 'valibot'

import { BusinessError } from '../../../device/business-error.js'
import { Api, type AsyncForms } from '../../../device/operation.js'
import type { AppProcess } from '../../../device/process.js'
import { Subscriptions } from '../../../device/subscriptions.js'
import { notBuilt } from '../../../device/unbuilt.js'
import { INTERNET, isOffline, requireAccess } from '../../../system/network/access.js'
import { NetworkError } from '../../../system/network/errors.js'
import { Exchange } from '../../../system/network/exchange.js'
import { handshakeOf, requestOptions, type WebSocketRequestOptions } from './handshake.js'
import {
  ABNORMAL_CLOSURE,
  type CloseResult,
  closeSchema,
  type Link,
  type LinkEvents,
  type Message,
  messageSchema,
  type ResponseHeaders,
} from './link.js'
import { StandIns } from './stand-in.js'
import { linkByWire, tlsOptions } from './wire.js'

/** The code of every `error` event. */
const CONNECTION_FAILED = 200
const ALREADY_CONNECTED = 2302003
const DOMAIN_NOT_ALLOWED = 2302998
const INTERNAL_ERROR = 2302999

interface Events {
  open: [err: undefined, result: { status: number; message: string }]
  headerReceive: [ResponseHeaders]
  message: [err: undefined, message: Message]
  dataEnd: []
  close: [err: undefined, result: CloseResult]
  error: [BusinessError]
}

/** One call of `connect`, until its connection ends. */
interface Attempt {
  exchange: Exchange
  stage: 'connecting' | 'open' | 'closing'
  link?: Link
}

const api = new Api('WebSocket')

export class WebSocket {
  /** Resolves when the attempt has begun. Its outcome is the event `open` or `error`. */
  readonly connect: AsyncForms<
    [url: string] | [url: string, options: WebSocketRequestOptions],
    boolean
  >
  readonly send: AsyncForms<[data: Message], boolean>
  readonly close: AsyncForms<[] | [options: Partial<CloseResult>], boolean>

  readonly #owner: AppProcess
  readonly #events: Subscriptions<Events>
  #attempt: Attempt | undefined

  /** @internal */
  constructor(owner: AppProcess) {
    this.#owner = owner
    this.#events = new Subscriptions(owner)
    const own = api.of(owner)
    this.connect = own.operation(
      'connect',
      [v.string(), v.nullish(requestOptions, {})],
      (_, url, options) => this.#connect(url, options),
    ).async
    this.send = own.operation('send', [messageSchema], (_, data) => this.#send(data)).async
    this.close = own.operation('close', [closeSchema], (_, result) => this.#close(result)).async
  }

  on<Type extends keyof Events>(type: Type, callback: (...args: Events[Type]) => void): void {
    api.parse('on', [v.string(), v.function()], [type, callback])
    this.#events.on(type, callback)
  }

  off<Type extends keyof Events>(type: Type, callback?: (...args: Events[Type]) => void): void {
    this.#events.off(type, callback)
  }

  #connect(address: string, options: WebSocketRequestOptions): boolean {
    const owner = this.#owner
    owner.app.requirePermission(INTERNET)
    const handshake = handshakeOf(address, options)
    if (this.#attempt && this.#attempt.stage !== 'closing')
      throw new BusinessError(ALREADY_CONNECTED, 'Websocket connection already exists.')
    if (isOffline(owner.device)) {
      queueMicrotask(() => this.#report(new Error('The device is offline.')))
      return true
    }

    const standIns = owner.device.service(StandIns)
    const server = standIns.serverFor(handshake.url)
    if (server) {
      const { attempt, events } = this.#begin()
      attempt.link = standIns.link(server, attempt.exchange, handshake, events)
      return true
    }

    requireReachable(owner, handshake.url, options)
    const tls = tlsOptions(owner, options)
    const { attempt, events } = this.#begin()
    linkByWire(attempt.exchange, handshake, tls, events).then(
      (link) => (attempt.link = link),
      (error: unknown) => events.failed(error),
    )
    return true
  }

  #begin(): { attempt: Attempt; events: LinkEvents } {
    const exchange = new Exchange(this.#owner, 0)
    const attempt: Attempt = { exchange, stage: 'connecting' }
    const { signal } = exchange
    this.#attempt = attempt

    signal.addEventListener('abort', () => {
      if (this.#attempt === attempt) this.#attempt = undefined
      const ending = signal.reason as CloseResult | NetworkError
      if (!(ending instanceof NetworkError)) return this.#events.emit('close', undefined, ending)
      this.#report(ending)
      if (attempt.stage !== 'connecting')
        this.#events.emit('close', undefined, { code: ABNORMAL_CLOSURE, reason: '' })
    })

    const events: LinkEvents = {
      opened: (headers) => {
        if (signal.aborted || attempt.stage !== 'connecting') return
        attempt.stage = 'open'
        this.#events.emit('headerReceive', headers)
        this.#events.emit('open', undefined, { status: 101, message: 'Switching Protocols' })
      },
      received: (message) => {
        if (signal.aborted) return
        this.#events.emit('message', undefined, message)
        this.#events.emit('dataEnd')
      },
      closed: (result) => exchange.end(result),
      failed: (cause) =>
        exchange.end(new NetworkError('interrupted', (cause as Error).message, { cause })),
    }
    return { attempt, events }
  }

  #send(message: Message): boolean {
    this.#owner.app.requirePermission(INTERNET)
    if (this.#attempt?.stage !== 'open') throw notOpen()
    this.#attempt.link?.send(message)
    return true
  }

  #close(result: CloseResult): boolean {
    this.#owner.app.requirePermission(INTERNET)
    const attempt = this.#attempt
    if (!attempt) throw notOpen()
    if (attempt.stage === 'open') attempt.link?.close(result)
    if (attempt.stage === 'connecting') queueMicrotask(() => attempt.exchange.end(result))
    attempt.stage = 'closing'
    return true
  }

  #report(cause: Error): void {
    const message = `The connection failed. ${cause.message}`
    this.#events.emit('error', new BusinessError(CONNECTION_FAILED, message, { cause }))
  }
}

function requireReachable(owner: AppProcess, url: URL, { proxy }: WebSocketRequestOptions): void {
  if (typeof proxy === 'object') notBuilt('a proxy for webSocket', '@ohos.net.webSocket')
  try {
    requireAccess(owner, url)
  } catch (cause) {
    if (!(cause instanceof NetworkError)) throw cause
    throw new BusinessError(DOMAIN_NOT_ALLOWED, cause.message, { cause })
  }
}

function notOpen(): BusinessError {
  return new BusinessError(INTERNAL_ERROR, 'Internal error. The WebSocket is not open.')
}
