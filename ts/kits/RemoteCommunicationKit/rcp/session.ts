import * as v from 'valibot'

import { Api } from '../../../device/operation.js'
import type { AppProcess } from '../../../device/process.js'
import { unbuiltFunction } from '../../../device/unbuilt.js'
import type { Configuration } from './configuration.js'
import type { RequestContent } from './content.js'
import { rcpError } from './errors.js'
import {
  type DownloadToFile,
  located,
  Request,
  type RequestCookies,
  type RequestHeaders,
  type ResponseBodyDestination,
  type URLOrString,
} from './request.js'
import type { Response } from './response.js'
import { transfer } from './transfer.js'

const MOST_SESSIONS = 1024

export interface RequestContext {
  request: Request
  session: Session
}

export interface RequestHandler {
  handle(context: RequestContext): Promise<Response>
}

export interface Interceptor {
  intercept(context: RequestContext, next: RequestHandler): Promise<Response>
}

export interface SessionConfiguration {
  interceptors?: Interceptor[]
  requestConfiguration?: Configuration
  baseAddress?: URLOrString
  headers?: RequestHeaders
  cookies?: RequestCookies
  sessionListener?: { onCanceled?: () => void; onClosed?: () => void }
}

class OpenSessions {
  readonly all = new Set<Session>()
}

const api = new Api('rcp.Session')
const aRequest = v.instance(Request)

export class Session {
  readonly id: string = crypto.randomUUID()
  readonly downloadToStream = unbuiltFunction('rcp.Session.downloadToStream')
  readonly uploadFromFile = unbuiltFunction('rcp.Session.uploadFromFile')
  readonly uploadFromStream = unbuiltFunction('rcp.Session.uploadFromStream')

  readonly #owner: AppProcess
  readonly #open: Set<Session>
  readonly #underWay = new Map<AbortController, Request>()

  /** @internal */
  constructor(
    owner: AppProcess,
    readonly configuration: SessionConfiguration | undefined,
  ) {
    this.#owner = owner
    this.#open = owner.local(OpenSessions).all
    if (this.#open.size >= MOST_SESSIONS)
      throw rcpError('tooManySessions', `Close some of the ${MOST_SESSIONS} that are open.`)
    this.#open.add(this)
  }

  async fetch(request: Request): Promise<Response> {
    api.parse('fetch', [aRequest], [request])
    if (!this.#open.has(this)) throw rcpError('closed')
    const aborter = new AbortController()
    this.#underWay.set(aborter, request)
    try {
      const context = { request: located(request, this.configuration?.baseAddress), session: this }
      return await this.#handler(0, aborter.signal).handle(context)
    } finally {
      this.#underWay.delete(aborter)
      // None of an app's code runs once it has ended.
      if (!this.#owner.isAlive) await new Promise(() => undefined)
    }
  }

  async get(url: URLOrString, destination?: ResponseBodyDestination): Promise<Response> {
    return this.#ask('GET', url, { destination })
  }

  async post(
    url: URLOrString,
    content?: RequestContent,
    destination?: ResponseBodyDestination,
  ): Promise<Response> {
    return this.#ask('POST', url, { content, destination })
  }

  async put(
    url: URLOrString,
    content?: RequestContent,
    destination?: ResponseBodyDestination,
  ): Promise<Response> {
    return this.#ask('PUT', url, { content, destination })
  }

  async head(url: URLOrString): Promise<Response> {
    return this.#ask('HEAD', url)
  }

  async delete(url: URLOrString): Promise<Response> {
    return this.#ask('DELETE', url)
  }

  async downloadToFile(url: URLOrString, downloadTo: DownloadToFile): Promise<Response> {
    api.parse('downloadToFile', [v.object({ kind: v.picklist(['file', 'folder']) })], [downloadTo])
    return this.#ask('GET', url, { destination: downloadTo })
  }

  /** With no argument, cancels every request that is under way. */
  cancel(requestToCancel?: Request | Request[]): void {
    api.parse('cancel', [v.optional(v.union([aRequest, v.array(aRequest)]))], [requestToCancel])
    this.#abort(requestToCancel && [requestToCancel].flat())
    if (!requestToCancel)
      this.#owner.deliver(() => this.configuration?.sessionListener?.onCanceled?.())
  }

  close(): void {
    if (!this.#open.delete(this)) return
    this.#abort()
    this.#owner.deliver(() => this.configuration?.sessionListener?.onClosed?.())
  }

  async #ask(method: string, url: URLOrString, fields?: Partial<Request>): Promise<Response> {
    return this.fetch(Object.assign(new Request(url, method), fields))
  }

  /** The interceptors from `index` on, and then the network. */
  #handler(index: number, signal: AbortSignal): RequestHandler {
    const { configuration = {} } = this
    const interceptor = configuration.interceptors?.[index]
    return {
      handle: async (context) =>
        interceptor
          ? interceptor.intercept(context, this.#handler(index + 1, signal))
          : transfer(
              this.#owner,
              configuration,
              located(context.request, configuration.baseAddress),
              signal,
            ),
    }
  }

  #abort(only?: Request[]): void {
    for (const [aborter, request] of this.#underWay) {
      if (!only || only.some(({ id }) => id === request.id)) aborter.abort(rcpError('canceled'))
    }
  }
}
