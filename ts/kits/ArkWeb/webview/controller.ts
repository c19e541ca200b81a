import { types } from 'node:util'
import * as v from 'valibot'

import { ATTACH_WEB } from '../../../arkui/components/web.js'
import type { WebHeader } from '../../../arkui/components/web-objects.js'
import type { UiNode } from '../../../arkui/tree/node.js'
import { parameterError, withStringCode } from '../../../device/business-error.js'
import { Api, type AsyncCallback, callable, lenient, reference } from '../../../device/operation.js'
import { isResource, type Resource } from '../../../device/resources.js'
import { Attachment } from './attachment.js'
import { contentOf } from './content.js'
import { WebDownloadDelegate } from './downloads.js'
import { DEFAULT_USER_AGENT, WebEngine } from './engine.js'
import { webError } from './errors.js'
import { urlOf } from './local-content.js'
import { JsMessageExt } from './messages.js'
import { FORM_TYPE, scriptIn } from './page/navigation.js'
import { WebMessagePort } from './ports.js'
import { addSettings } from './settings.js'
import { pageRequest, type WebView } from './view.js'

const api = new Api('webview.WebviewController', { throwsStringCodes: true })
const names = v.array(v.string())
const buffer = v.custom<ArrayBuffer>(types.isArrayBuffer, 'Expected an ArrayBuffer')
const source = v.union([v.string(), v.custom<Resource>(isResource)])
const headerList = v.array(v.object({ headerKey: v.string(), headerValue: v.string() }))
const attachEvent = v.literal('controllerAttachStateChange')

interface BackForwardList {
  currentIndex: number
  size: number
  getItemAtIndex(index: number): { historyUrl: string; historyRawUrl: string; title: string }
}

export class WebviewController {
  static initializeWebEngine = api.operation('initializeWebEngine', [], (caller) => {
    const engine = caller.local(WebEngine)
    engine.settings.set('initializeWebEngine', [])
    engine.start()
  }).sync

  static getDefaultUserAgent = (): string => DEFAULT_USER_AGENT

  static setAppCustomUserAgent = api.operation(
    'setAppCustomUserAgent',
    [v.string()],
    (caller, userAgent) => {
      caller.local(WebEngine).userAgent = userAgent
    },
  ).sync

  static setUserAgentForHosts = api.operation(
    'setUserAgentForHosts',
    [v.string(), names],
    (caller, userAgent, hosts) => {
      const { userAgentByHost } = caller.local(WebEngine)
      for (const [host, agent] of userAgentByHost)
        if (agent === userAgent) userAgentByHost.delete(host)
      for (const host of hosts) userAgentByHost.set(host, userAgent)
    },
  ).sync

  readonly #attachment = new Attachment()

  static {
    addSettings(this, (controller) => controller.#view.settings)
  }

  get #view(): WebView {
    return this.#attachment.attached
  }

  /** @internal */
  [ATTACH_WEB](node: UiNode): WebView {
    return this.#attachment.attach(node)
  }

  getAttachState(): number {
    return this.#attachment.state
  }

  on(type: 'controllerAttachStateChange', callback: (state: number) => void): void {
    api.parse('on', [attachEvent, callable()], [type, callback])
    this.#attachment.callbacks.add(callback)
  }

  off(type: 'controllerAttachStateChange', callback?: (state: number) => void): void {
    api.parse('off', [attachEvent], [type])
    if (callback) this.#attachment.callbacks.delete(callback)
    else this.#attachment.callbacks.clear()
  }

  async waitForAttached(timeoutMs: number): Promise<number> {
    api.parse('waitForAttached', [v.number()], [timeoutMs])
    return this.#attachment.wait(timeoutMs)
  }

  loadUrl(target: string | Resource, headers?: WebHeader[]): void {
    const view = this.#view
    const [, given = []] = api.parse('loadUrl', [source, lenient(headerList)], [target, headers])
    const script = typeof target === 'string' ? scriptIn(target) : undefined
    if (script !== undefined)
      return view.node.soon(() => view.node.call(() => view.page.run(script)))
    if (target === '') throw withStringCode(webError('invalidUrl'))
    view.navigate({ request: pageRequest(urlOf(target), { headers: given }) })
  }

  postUrl(url: string, postData: ArrayBuffer): void {
    const view = this.#view
    api.parse('postUrl', [v.string(), buffer], [url, postData])
    if (!URL.canParse(url)) throw withStringCode(webError('invalidUrl'))
    const body = new Uint8Array(postData.slice(0))
    view.navigate({
      request: pageRequest(urlOf(url), { method: 'POST', headers: [FORM_TYPE], body }),
    })
  }

  /** With no `baseUrl` the data becomes a data URL, so `#` and `%` in it must be escaped. */
  loadData(
    data: string,
    mimeType: string,
    encoding: string,
    baseUrl?: string,
    historyUrl?: string,
  ): void {
    const view = this.#view
    api.parse('loadData', [v.string(), v.string(), v.string()], [data, mimeType, encoding])
    const isBase64 = encoding.toLowerCase() === 'base64'
    if (!baseUrl) {
      const url = `data:${mimeType};${isBase64 ? 'base64' : 'charset=utf-8'},${data.replaceAll('\n', '%0A')}`
      return view.navigate({ request: pageRequest(url) })
    }
    const base = URL.canParse(baseUrl) ? urlOf(baseUrl) : 'about:blank'
    const content = isBase64
      ? contentOf(base, Buffer.from(data, 'base64'), mimeType)
      : contentOf(base, data, `${mimeType}; charset=utf-8`)
    view.navigate({ request: pageRequest(historyUrl?.trim() ? historyUrl : base), content })
  }

  setDownloadDelegate(delegate: WebDownloadDelegate): void {
    api.parse('setDownloadDelegate', [v.instance(WebDownloadDelegate)], [delegate])
    this.#view.downloadDelegate = delegate
  }

  startDownload(url: string): void {
    const view = this.#view
    api.parse('startDownload', [v.string()], [url])
    if (!URL.canParse(url)) throw withStringCode(webError('invalidUrl'))
    view.download(url)
  }

  refresh(): void {
    this.#view.go(0)
  }

  stop(): void {
    this.#view.stop()
  }

  accessStep(step: number): boolean {
    api.parse('accessStep', [v.number()], [step])
    return this.#view.history.at(step) !== undefined
  }

  accessBackward(): boolean {
    return this.accessStep(-1)
  }

  accessForward(): boolean {
    return this.accessStep(1)
  }

  backOrForward(step: number): void {
    api.parse('backOrForward', [v.number()], [step])
    this.#view.go(step)
  }

  backward(): void {
    this.backOrForward(-1)
  }

  forward(): void {
    this.backOrForward(1)
  }

  clearHistory(): void {
    this.#view.history.clear()
  }

  getBackForwardEntries(): BackForwardList {
    const { entries, index } = this.#view.history
    const items = entries.map(({ url, request, title }) => ({
      historyUrl: url,
      historyRawUrl: request.url,
      title,
    }))
    return {
      currentIndex: index,
      size: items.length,
      getItemAtIndex(at) {
        const item = items[at]
        if (item) return item
        throw withStringCode(parameterError(`The history has no entry ${at}.`))
      },
    }
  }

  getUrl(): string {
    return this.#view.url
  }

  getOriginalUrl(): string {
    return this.#view.history.current?.request.url ?? ''
  }

  getTitle(): string {
    const view = this.#view
    return view.page.title || view.url
  }

  getProgress(): number {
    return this.#view.progress
  }

  getWebId(): number {
    return this.#view.id
  }

  isIncognitoMode(): boolean {
    return this.#view.isIncognito
  }

  getUserAgent(): string {
    const view = this.#view
    return view.userAgentFor(view.url)
  }

  getCustomUserAgent(): string {
    return this.#view.customUserAgent
  }

  setCustomUserAgent(userAgent: string): void {
    api.parse('setCustomUserAgent', [v.string()], [userAgent])
    this.#view.customUserAgent = userAgent
  }

  /** Pages that load later have the object. */
  registerJavaScriptProxy(
    ...args: [
      object: object,
      name: string,
      methodList: string[],
      asyncMethodList?: string[],
      permission?: string,
    ]
  ): void {
    const [object, name, methodList, asyncMethodList] = api.parse(
      'registerJavaScriptProxy',
      [reference(), v.string(), names, lenient(names)],
      args,
    )
    this.#view.proxies.set(name, { object, name, methodList, asyncMethodList })
  }

  deleteJavaScriptRegister(name: string): void {
    api.parse('deleteJavaScriptRegister', [v.string()], [name])
    if (!this.#view.proxies.delete(name)) throw withStringCode(webError('unknownProxy'))
  }

  runJavaScript(script: string): Promise<string>
  runJavaScript(script: string, callback: AsyncCallback<string>): void
  runJavaScript(...args: unknown[]): unknown {
    return evaluate(this.#attachment, 'runJavaScript', args, (value) => JSON.stringify(value))
  }

  runJavaScriptExt(script: string | ArrayBuffer): Promise<JsMessageExt>
  runJavaScriptExt(script: string | ArrayBuffer, callback: AsyncCallback<JsMessageExt>): void
  runJavaScriptExt(...args: unknown[]): unknown {
    return evaluate(this.#attachment, 'runJavaScriptExt', args, (value) => new JsMessageExt(value))
  }

  createWebMessagePorts(isExtentionType = false): WebMessagePort[] {
    return WebMessagePort.pair(this.#view, isExtentionType)
  }

  postMessage(name: string, ports: WebMessagePort[], uri: string): void {
    const port = v.custom((each) => each instanceof WebMessagePort, 'Expected a WebMessagePort')
    api.parse('postMessage', [v.string(), v.array(port), v.string()], [name, ports, uri])
    WebMessagePort.transfer(this.#view, name, ports, uri)
  }
}

/** Runs a script after the caller's own code. One that throws, or whose value `convert` cannot take, gives null. */
function evaluate<Result>(
  attachment: Attachment,
  member: string,
  args: unknown[],
  convert: (value: unknown) => Result | undefined,
): unknown {
  const operation = api.operation(member, [v.union([v.string(), buffer])], async (_, script) => {
    const view = attachment.attached
    await Promise.resolve()
    const { page } = view
    const value = page.run(typeof script === 'string' ? script : Buffer.from(script).toString())
    return page.guard(() => convert(value)) ?? convert(null)
  })
  return operation.async(...(args as [string]))
}
