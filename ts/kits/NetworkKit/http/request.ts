import * as v from 'valibot'

import { Api, type AsyncCallback, type AsyncForms, callable } from '../../../device/operation.js'
import type { AppProcess } from '../../../device/process.js'
import { Subscriptions } from '../../../device/subscriptions.js'
import { INTERNET } from '../../../system/network/access.js'
import { asHttpError, httpError } from './errors.js'
import { EVENT_TYPES, type HttpEvents } from './events.js'
import { type HttpRequestOptions, type Options, requestOptions } from './options.js'
import type { HttpResponse } from './response.js'
import { type Client, Transfer } from './transfer.js'

type RequestArguments = [url: string] | [url: string, options: HttpRequestOptions | undefined]
type Listener<Type extends keyof HttpEvents> = (...args: HttpEvents[Type]) => void

const api = new Api('http.HttpRequest', { badArguments: 'reject', noError: 'undefined' })
const requestArguments = [v.string(), v.optional(requestOptions, {})] as const
const subscription = [v.picklist(EVENT_TYPES), callable()] as const

export class HttpRequest {
  readonly #aborter = new AbortController()
  readonly #client: Client
  readonly #request: AsyncForms<RequestArguments, HttpResponse>
  readonly #requestInStream: AsyncForms<RequestArguments, number>

  /** @internal */
  constructor(owner: AppProcess) {
    this.#client = { owner, events: new Subscriptions(owner), signal: this.#aborter.signal }
    const operation = <T>(name: string, finish: (transfer: Transfer) => Promise<T>) =>
      api
        .of(owner)
        .operation(name, requestArguments, async (_, url, options) =>
          this.#run(url, options, finish),
        ).async
    this.#request = operation('request', async (transfer) => transfer.whole())
    this.#requestInStream = operation('requestInStream', async (transfer) => transfer.streamed())
  }

  request(...args: RequestArguments): Promise<HttpResponse>
  request(...args: [...RequestArguments, callback: AsyncCallback<HttpResponse>]): void
  request(...args: unknown[]): unknown {
    return this.#request(...(args as RequestArguments))
  }

  requestInStream(...args: RequestArguments): Promise<number>
  requestInStream(...args: [...RequestArguments, callback: AsyncCallback<number>]): void
  requestInStream(...args: unknown[]): unknown {
    return this.#requestInStream(...(args as RequestArguments))
  }

  on<Type extends keyof HttpEvents>(type: Type, callback: Listener<Type>): void {
    api.parse('on', subscription, [type, callback])
    this.#client.events.on(type, callback)
  }

  once<Type extends keyof HttpEvents>(type: Type, callback: Listener<Type>): void {
    this.on(type, callback)
    const remove = () => {
      this.off(type, callback)
      this.off(type, remove)
    }
    this.on(type, remove)
  }

  off<Type extends keyof HttpEvents>(type: Type, callback?: Listener<Type>): void {
    this.#client.events.off(type, callback)
  }

  destroy(): void {
    for (const type of EVENT_TYPES) this.off(type)
    this.#aborter.abort(httpError('unwritten', 'The request was destroyed.'))
  }

  async #run<T>(url: string, options: Options, finish: (transfer: Transfer) => Promise<T>) {
    const { owner } = this.#client
    owner.app.requirePermission(INTERNET)
    try {
      return await finish(new Transfer(this.#client, url, options))
    } catch (error) {
      // None of an app's code runs once it has ended.
      if (!owner.isAlive) await new Promise(() => undefined)
      throw asHttpError(error)
    }
  }
}
