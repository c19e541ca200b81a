import { type WebRequest, WebResourceRequest } from '../../../arkui/components/web-objects.js'
import type { UiNode } from '../../../arkui/tree/node.js'
import type { Resource } from '../../../device/resources.js'
import { type Content, contentOf, htmlOf } from './content.js'
import { isAttachment, type WebDownloadDelegate, WebDownloadItem } from './downloads.js'
import { type Settings, WebEngine } from './engine.js'
import { LoadError } from './errors.js'
import { History, type Visit } from './history.js'
import { Loader } from './loader.js'
import { urlOf } from './local-content.js'
import { Page } from './page/page.js'
import type { JavaScriptProxy } from './page/proxies.js'
import { type Profile, profileOf, SiteStorage } from './profile.js'

/** `WebNavigationType` of the SDK's web.d.ts. */
const NEW_ENTRY = 1
const EXISTING_ENTRY = 2

const NO_CONTENT = 204

export interface Navigation extends Visit {
  /** Takes the place of the entry this far from the current one, where others add an entry. */
  step?: number | undefined
  isByPage?: boolean
}

export const pageRequest = (url: string, rest: Partial<WebRequest> = {}): WebRequest => ({
  url,
  method: 'GET',
  headers: [],
  isMainFrame: true,
  ...rest,
})

function onlyLoadError(error: unknown): LoadError {
  if (error instanceof LoadError) return error
  throw error
}

/** One `Web` component: it goes from page to page, and tells the app. */
export class WebView {
  readonly id: number
  readonly engine: WebEngine
  readonly history = new History()
  readonly loader = new Loader(this)
  readonly proxies = new Map<string, JavaScriptProxy>()
  readonly sessionStorage = new SiteStorage()
  readonly settings: Settings = new Map()
  page = new Page(this, 'about:blank', '')
  customUserAgent = ''
  downloadDelegate: WebDownloadDelegate | undefined
  progress = 0
  #pageNumber = 0
  /** The app's latest request, which overrides those before it. */
  #requested: Navigation | undefined
  #loading: AbortController | undefined

  constructor(readonly node: UiNode) {
    this.engine = node.process.local(WebEngine)
    this.id = this.engine.add(this)
    this.onClose(() => {
      this.stop()
      this.page.close()
    })
  }

  get url(): string {
    return this.history.current?.url ?? ''
  }

  get isIncognito(): boolean {
    return this.node.options.incognitoMode === true
  }

  get profile(): Profile {
    return profileOf(this.node.process, this.isIncognito)
  }

  userAgentFor(url: string): string {
    const host = URL.canParse(url) ? new URL(url).hostname : ''
    const own = this.customUserAgent || (this.node.attribute('userAgent') as string | undefined)
    return own ?? this.engine.userAgentByHost.get(host) ?? this.engine.userAgent
  }

  onClose(cleanup: () => unknown): void {
    const forget = this.node.process.onExit(() => void cleanup())
    this.node.onDispose(() => {
      forget()
      cleanup()
    })
  }

  /** Loads `src`, unless the app has already asked for something else. */
  start(): void {
    const src = this.node.options.src as string | Resource | undefined
    if (src && this.#requested === undefined) this.navigate({ request: pageRequest(urlOf(src)) })
  }

  navigate(navigation: Navigation): void {
    const begin = () => this.node.soon(() => this.#begin(navigation))
    // A page waits for the clock, so that one which reloads for ever cannot hang the host.
    if (navigation.isByPage) return void this.page.after(0, begin)
    this.#requested = navigation
    begin()
  }

  go(step: number, isByPage = false): void {
    const entry = this.history.at(step)
    if (entry === undefined) return
    if (step !== 0 && entry.pageNumber === this.#pageNumber) {
      this.history.index += step
      this.page.traverse(step)
      this.#announceEntry({ isSameDocument: true, step })
    } else {
      const request = { ...entry.request, url: entry.content ? entry.request.url : entry.url }
      this.navigate({ ...entry, request, step, isByPage })
    }
  }

  stop(): void {
    this.#requested = undefined
    this.#loading?.abort()
  }

  download(url: string): void {
    const request = pageRequest(url, { isMainFrame: false })
    const loading = new AbortController()
    this.onClose(() => loading.abort())
    this.#inBackground(loading, async () => {
      const outcome = await this.loader.load(request, loading.signal).catch(onlyLoadError)
      WebDownloadItem.offer(this, request, outcome)
    })
  }

  /** The page changed its own URL, by a fragment or `pushState`. */
  moveWithinPage(url: string, replaces: boolean): void {
    const { current } = this.history
    if (current === undefined) return
    if (replaces) this.history.replace({ ...current, url })
    else this.history.push({ ...current, url })
    this.#announceEntry({ isSameDocument: true, step: replaces ? 0 : undefined })
  }

  /** A page with no title goes by its URL. */
  noteTitle(): void {
    const { current } = this.history
    const title = this.page.title || this.url
    if (current === undefined || current.title === title) return
    current.title = title
    this.node.fire('onTitleReceive', { title, isRealTitle: this.page.title !== '' })
  }

  #begin(navigation: Navigation): void {
    const { request, isByPage = false, step } = navigation
    if (!isByPage && navigation !== this.#requested) return
    const isLink = isByPage && (step === undefined || request.url !== this.history.at(step)?.url)
    if (this.#isIntercepted(request, isLink)) return
    this.#loading?.abort()
    const loading = (this.#loading = new AbortController())
    this.#inBackground(loading, async () => this.#load(navigation, loading))
  }

  #inBackground({ signal }: AbortController, work: () => Promise<void>): void {
    const { process } = this.node
    process.run(work).catch((error: unknown) => {
      if (!signal.aborted) process.crash(error)
    })
  }

  /** `onOverrideUrlLoading` is not asked about what the app itself loads, nor about a POST. */
  #isIntercepted(request: WebRequest, canOverride: boolean): boolean {
    const { node } = this
    const data = new WebResourceRequest(request)
    return [
      () => canOverride && request.method === 'GET' && node.fire('onOverrideUrlLoading', data),
      () => node.fire('onUrlLoadIntercept', { data: request.url }),
      () => node.fire('onLoadIntercept', { data }),
    ].some((ask) => ask() === true)
  }

  async #fetch(
    { request, content }: Navigation,
    loading: AbortController,
  ): Promise<Content | LoadError> {
    const onRedirect = (next: WebRequest) => {
      if (this.#isIntercepted(next, true)) loading.abort()
    }
    return content ?? this.loader.load(request, loading.signal, onRedirect).catch(onlyLoadError)
  }

  async #load(navigation: Navigation, loading: AbortController): Promise<void> {
    const { request, content, step } = navigation
    const outcome = await this.#fetch(navigation, loading)
    if (!(outcome instanceof LoadError) && !loading.signal.aborted) {
      if (outcome.status === NO_CONTENT) return
      if (isAttachment(outcome)) return WebDownloadItem.offer(this, request, outcome)
    }
    const shown = outcome instanceof LoadError ? contentOf(request.url, '') : outcome
    const url = content ? request.url : shown.url
    // Any of the app's handlers may stop the load, or remove the component.
    const stages: (() => unknown)[] = [
      () => {
        this.page.close()
        this.page = new Page(this, shown.url, htmlOf(shown))
        const entry = {
          request,
          ...(content && { content }),
          url,
          title: '',
          pageNumber: ++this.#pageNumber,
        }
        if (step === undefined && url !== this.url) this.history.push(entry)
        else this.history.replace(entry, step)
      },
      () => this.node.fire('onLoadStarted', { url }),
      () => this.node.fire('onPageBegin', { url }),
      () => this.#setProgress(10),
      () => this.#announceEntry({ isSameDocument: false, step }),
      () => this.loader.report(request, outcome),
      async () => this.page.load(),
      () => this.node.fire('onPageVisible', { url }),
      () => this.#setProgress(100),
      () => this.node.fire('onPageEnd', { url }),
      () => this.node.fire('onLoadFinished', { url }),
    ]
    for (const stage of stages) {
      if (loading.signal.aborted) return
      await stage()
    }
  }

  #setProgress(newProgress: number): void {
    this.progress = newProgress
    this.node.fire('onProgressChange', { newProgress })
  }

  #announceEntry({
    isSameDocument,
    step,
  }: {
    isSameDocument: boolean
    step: number | undefined
  }): void {
    const { url, node } = this
    node.fire('onNavigationEntryCommitted', {
      url,
      isMainFrame: true,
      isSameDocument,
      didReplaceEntry: step === 0,
      navigationType: step === undefined ? NEW_ENTRY : EXISTING_ENTRY,
    })
    node.fire('onRefreshAccessedHistory', { url, isRefreshed: step === 0 && !isSameDocument })
  }
}
