import {
  type WebRequest,
  WebResourceError,
  WebResourceRequest,
  WebResourceResponse,
} from '../../../arkui/components/web-objects.js'
import { type Content, contentOf, mimeTypeOf } from './content.js'
import { LoadError } from './errors.js'
import { dataContent, interceptedContent, rawFileContent, sandboxContent } from './local-content.js'
import { remoteContent } from './remote-content.js'
import type { WebView } from './view.js'

/** As in Chromium. */
const MAX_REDIRECTS = 20
const REDIRECTS = new Set([301, 302, 303, 307, 308])
const REDIRECTS_THAT_KEEP_THE_METHOD = new Set([307, 308])

export const isRemote = (url: string): boolean => /^https?:/.test(url)
export const isLocal = (url: string): boolean => /^(file|resource):/.test(url)

/** Fetches for one `Web` component. Every request of its pages passes through here. */
export class Loader {
  constructor(private readonly view: WebView) {}

  /** Follows redirects, each of which `onRedirect` sees first. */
  async load(
    first: WebRequest,
    signal: AbortSignal,
    onRedirect?: (next: WebRequest) => void,
  ): Promise<Content> {
    let request = first
    for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      const content = await this.#loadOne(request, signal)
      signal.throwIfAborted()
      const location = content.headers.get('location')
      if (!REDIRECTS.has(content.status) || location === null) return content
      request = redirected(request, content.status, location)
      onRedirect?.(request)
      signal.throwIfAborted()
    }
    throw new LoadError('ERR_TOO_MANY_REDIRECTS')
  }

  /** Loads something for a page, and tells the app if that goes wrong. */
  async loadFor(pageUrl: string, request: WebRequest, signal: AbortSignal): Promise<Content> {
    try {
      if (isRemote(pageUrl) && isLocal(request.url)) throw new LoadError('ERR_ACCESS_DENIED')
      const content = await this.load(request, signal)
      this.report(request, content)
      return content
    } catch (error) {
      if (error instanceof LoadError && !signal.aborted) this.report(request, error)
      throw error
    }
  }

  /** Fires the event for a failure or for an error status, if `outcome` is either. */
  report(sent: WebRequest, outcome: Content | LoadError): void {
    const { node } = this.view
    if (outcome instanceof LoadError) {
      const error = new WebResourceError(outcome.code, outcome.message)
      node.fire('onErrorReceive', { request: new WebResourceRequest(sent), error })
    } else if (outcome.status >= 400) {
      const request = new WebResourceRequest({ ...sent, url: outcome.url })
      node.fire('onHttpErrorReceive', { request, response: responseOf(outcome) })
    }
  }

  async #loadOne(request: WebRequest, signal: AbortSignal): Promise<Content> {
    const { node } = this.view
    if (!URL.canParse(request.url)) throw new LoadError('ERR_INVALID_URL')
    const url = new URL(request.url)
    if (url.protocol === 'about:') return contentOf(url.href, '')

    const answer = node.fire('onInterceptRequest', { request: new WebResourceRequest(request) })
    node.fire('onResourceLoad', { url: url.href })
    if (answer instanceof WebResourceResponse)
      return interceptedContent(node.process, url.href, answer)

    switch (url.protocol) {
      case 'http:':
      case 'https:':
        return remoteContent(this.view, request, signal)
      case 'resource:':
        return rawFileContent(node.process, url)
      case 'file:':
        if (!node.attribute('fileAccess')) throw new LoadError('ERR_ACCESS_DENIED')
        return sandboxContent(node.process, url)
      case 'data:':
        return dataContent(url)
      default:
        throw new LoadError('ERR_UNKNOWN_URL_SCHEME')
    }
  }
}

function redirected(request: WebRequest, status: number, location: string): WebRequest {
  if (!URL.canParse(location, request.url)) throw new LoadError('ERR_INVALID_URL')
  const target = new URL(location, request.url)
  if (isLocal(target.href)) throw new LoadError('ERR_UNSAFE_REDIRECT')
  const isSameOrigin = target.origin === new URL(request.url).origin
  const headers = request.headers.filter(
    ({ headerKey }) => isSameOrigin || !/^(authorization|cookie)$/i.test(headerKey),
  )
  const next = { ...request, url: target.href, headers, isRedirect: true }
  return REDIRECTS_THAT_KEEP_THE_METHOD.has(status)
    ? next
    : { ...next, method: 'GET', body: undefined }
}

function responseOf(content: Content): WebResourceResponse {
  const { essence, params } = mimeTypeOf(content)
  const response = new WebResourceResponse()
  response.setResponseCode(content.status)
  response.setReasonMessage(content.statusText)
  response.setResponseMimeType(essence)
  response.setResponseEncoding(params.get('charset') ?? '')
  response.setResponseHeader(
    [...content.headers].map(([headerKey, headerValue]) => ({ headerKey, headerValue })),
  )
  return response
}
