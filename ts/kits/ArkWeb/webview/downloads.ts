import { randomUUID } from 'node:crypto'
import { writeFileSync } from 'node:fs'
import path from 'node:path'
import { unescape } from 'node:querystring'
import * as v from 'valibot'

import type { WebRequest } from '../../../arkui/components/web-objects.js'
import { Api, callable } from '../../../device/operation.js'
import { type Content, mimeTypeOf } from './content.js'
import { WebEngine } from './engine.js'
import { LoadError } from './errors.js'
import type { WebView } from './view.js'

const api = new Api('webview.WebDownloadDelegate', { throwsStringCodes: true })

/** `WebDownloadState` and `WebDownloadErrorCode` of @ohos.web.webview. */
const STATES = { IN_PROGRESS: 0, COMPLETED: 1, CANCELED: 2, INTERRUPTED: 3, PENDING: 4 }
const ERRORS = {
  ERROR_UNKNOWN: 0,
  FILE_FAILED: 1,
  NETWORK_FAILED: 20,
  SERVER_FAILED: 30,
  SERVER_BAD_CONTENT: 33,
  SERVER_UNAUTHORIZED: 34,
  SERVER_FORBIDDEN: 36,
  USER_CANCELED: 40,
}
const ERROR_OF_STATUS: Readonly<Record<number, number>> = {
  401: ERRORS.SERVER_UNAUTHORIZED,
  403: ERRORS.SERVER_FORBIDDEN,
  404: ERRORS.SERVER_BAD_CONTENT,
}

type DownloadCallback = (item: WebDownloadItem) => void
type DownloadEvent =
  'onBeforeDownload' | 'onDownloadUpdated' | 'onDownloadFinish' | 'onDownloadFailed'

export class WebDownloadDelegate {
  /** @internal */
  readonly callbacks = new Map<DownloadEvent, DownloadCallback>()

  onBeforeDownload(callback: DownloadCallback): void {
    this.#on('onBeforeDownload', callback)
  }

  onDownloadUpdated(callback: DownloadCallback): void {
    this.#on('onDownloadUpdated', callback)
  }

  onDownloadFinish(callback: DownloadCallback): void {
    this.#on('onDownloadFinish', callback)
  }

  onDownloadFailed(callback: DownloadCallback): void {
    this.#on('onDownloadFailed', callback)
  }

  #on(event: DownloadEvent, callback: DownloadCallback): void {
    api.parse(event, [callable()], [callback])
    this.callbacks.set(event, callback)
  }
}

export class WebDownloadManager {
  static setDownloadDelegate = new Api('webview.WebDownloadManager').operation(
    'setDownloadDelegate',
    [v.instance(WebDownloadDelegate)],
    (caller, delegate) => {
      caller.local(WebEngine).downloadDelegate = delegate
    },
  ).sync
}

export const isAttachment = ({ headers }: Content): boolean =>
  /^\s*attachment/i.test(headers.get('content-disposition') ?? '')

/** A download whose bytes have all arrived, or failed to, by the time that the app hears of it. */
export class WebDownloadItem {
  readonly #guid = randomUUID()
  readonly #view: WebView
  readonly #request: WebRequest
  readonly #content: Content | undefined
  #state = STATES.PENDING
  #error = ERRORS.ERROR_UNKNOWN
  #path = ''

  private constructor(view: WebView, request: WebRequest, content: Content | undefined) {
    this.#view = view
    this.#request = request
    this.#content = content
  }

  /** @internal */
  static offer(view: WebView, request: WebRequest, outcome: Content | LoadError): void {
    if (outcome instanceof LoadError)
      return new WebDownloadItem(view, request, undefined).#fail(ERRORS.NETWORK_FAILED)
    const item = new WebDownloadItem(view, request, outcome)
    if (outcome.status >= 400)
      return item.#fail(ERROR_OF_STATUS[outcome.status] ?? ERRORS.SERVER_FAILED)
    view.node.fire('onDownloadStart', {
      url: outcome.url,
      userAgent: view.userAgentFor(outcome.url),
      contentDisposition: outcome.headers.get('content-disposition') ?? '',
      mimetype: item.getMimeType(),
      contentLength: item.getTotalBytes(),
    })
    item.#tell('onBeforeDownload')
  }

  start(downloadPath: string): void {
    api.parse('start', [v.string()], [downloadPath])
    if (this.#state !== STATES.PENDING) return
    this.#path = downloadPath
    this.#state = STATES.IN_PROGRESS
    this.#view.node.soon(() => this.#save())
  }

  cancel(): void {
    if (this.#state !== STATES.PENDING && this.#state !== STATES.IN_PROGRESS) return
    this.#state = STATES.CANCELED
    this.#error = ERRORS.USER_CANCELED
    this.#view.node.soon(() => this.#tell('onDownloadFailed'))
  }

  /** Never has a folder in it, whatever the server said. */
  getSuggestedFileName(): string {
    const disposition = this.#content?.headers.get('content-disposition') ?? ''
    const [, name = new URL(this.getUrl()).pathname] =
      /filename\*=utf-8''([^;]+)/i.exec(disposition) ??
      /filename="?([^";]+)/i.exec(disposition) ??
      []
    return path.win32.basename(unescape(name)).replace(/^\.+/, '') || 'download'
  }

  getGuid(): string {
    return this.#guid
  }

  getUrl(): string {
    return this.#content?.url ?? this.#request.url
  }

  getMethod(): string {
    return this.#request.method
  }

  getMimeType(): string {
    return this.#content ? mimeTypeOf(this.#content).essence : ''
  }

  getState(): number {
    return this.#state
  }

  getLastErrorCode(): number {
    return this.#error
  }

  getFullPath(): string {
    return this.#path
  }

  getTotalBytes(): number {
    return this.#content?.body.length ?? 0
  }

  getReceivedBytes(): number {
    return this.#state === STATES.COMPLETED ? this.getTotalBytes() : 0
  }

  getPercentComplete(): number {
    return this.#state === STATES.COMPLETED ? 100 : 0
  }

  /** No transfer is under way while the app can ask. */
  getCurrentSpeed(): number {
    return 0
  }

  #save(): void {
    if (this.#state !== STATES.IN_PROGRESS || this.#content === undefined) return
    const { app, device } = this.#view.node.process
    try {
      writeFileSync(app.sandbox.toHost(this.#path), this.#content.body)
    } catch (error) {
      device.log.warn('Web', `Could not download to ${this.#path}: ${(error as Error).message}`)
      return this.#fail(ERRORS.FILE_FAILED)
    }
    this.#state = STATES.COMPLETED
    this.#tell('onDownloadUpdated')
    this.#tell('onDownloadFinish')
  }

  #fail(error: number): void {
    this.#state = STATES.INTERRUPTED
    this.#error = error
    this.#tell('onDownloadFailed')
  }

  #tell(event: DownloadEvent): void {
    const { node, engine, downloadDelegate = engine.downloadDelegate } = this.#view
    node.call(downloadDelegate?.callbacks.get(event), this)
  }
}
