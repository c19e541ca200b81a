// The global classes that the events of `Web` carry.

import type { Resource } from '../../device/resources.js'
import { Listeners } from '../../util/listeners.js'

export interface WebHeader {
  headerKey: string
  headerValue: string
}

export interface WebRequest {
  url: string
  method: string
  headers: WebHeader[]
  body?: Uint8Array | undefined
  isMainFrame: boolean
  isRedirect?: boolean
  hasGesture?: boolean
}

export class WebResourceRequest {
  readonly #request: WebRequest

  constructor(request: WebRequest = { url: '', method: 'GET', headers: [], isMainFrame: false }) {
    this.#request = request
  }

  getRequestUrl(): string {
    return this.#request.url
  }

  getRequestMethod(): string {
    return this.#request.method
  }

  getRequestHeader(): WebHeader[] {
    return structuredClone(this.#request.headers)
  }

  isMainFrame(): boolean {
    return this.#request.isMainFrame
  }

  isRedirect(): boolean {
    return this.#request.isRedirect ?? false
  }

  isRequestGesture(): boolean {
    return this.#request.hasGesture ?? false
  }
}

/** A number is a file descriptor. */
export type ResponseData = string | number | ArrayBuffer | Resource

export class WebResourceResponse {
  readonly #readied = new Listeners<[]>()
  #data: ResponseData | undefined
  #encoding = ''
  #mimeType = ''
  #reason = ''
  #headers: WebHeader[] = []
  #code = 200
  #isReady = true

  /** @internal */
  static async whenReady(response: WebResourceResponse): Promise<void> {
    if (!response.#isReady) await new Promise<void>((resolve) => response.#readied.add(resolve))
  }

  getResponseData(): string {
    return typeof this.#data === 'string' ? this.#data : ''
  }

  getResponseDataEx(): ResponseData | undefined {
    return this.#data
  }

  setResponseData(data: ResponseData): void {
    this.#data = data
  }

  getResponseEncoding(): string {
    return this.#encoding
  }

  setResponseEncoding(encoding: string): void {
    this.#encoding = encoding
  }

  getResponseMimeType(): string {
    return this.#mimeType
  }

  setResponseMimeType(mimeType: string): void {
    this.#mimeType = mimeType
  }

  getReasonMessage(): string {
    return this.#reason
  }

  setReasonMessage(reason: string): void {
    this.#reason = reason
  }

  getResponseHeader(): WebHeader[] {
    return this.#headers
  }

  setResponseHeader(headers: WebHeader[]): void {
    this.#headers = headers
  }

  getResponseCode(): number {
    return this.#code
  }

  setResponseCode(code: number): void {
    this.#code = code
  }

  getResponseIsReady(): boolean {
    return this.#isReady
  }

  setResponseIsReady(isReady: boolean): void {
    this.#isReady = isReady
    if (isReady) this.#readied.emit()
  }
}

export class WebResourceError {
  constructor(
    private readonly code = 0,
    private readonly info = '',
  ) {}

  getErrorCode(): number {
    return this.code
  }

  getErrorInfo(): string {
    return this.info
  }
}

export class ConsoleMessage {
  constructor(
    private readonly message = '',
    private readonly sourceId = '',
    private readonly lineNumber = 0,
    private readonly level = 0,
  ) {}

  getMessage(): string {
    return this.message
  }

  getSourceId(): string {
    return this.sourceId
  }

  getLineNumber(): number {
    return this.lineNumber
  }

  getMessageLevel(): number {
    return this.level
  }
}

export interface DialogAnswer {
  isConfirmed: boolean
  text?: string
}

export class JsResult {
  constructor(private readonly answer?: (answer: DialogAnswer) => void) {}

  handleCancel(): void {
    this.answer?.({ isConfirmed: false })
  }

  handleConfirm(): void {
    this.answer?.({ isConfirmed: true })
  }

  handlePromptConfirm(text: string): void {
    this.answer?.({ isConfirmed: true, text })
  }
}
