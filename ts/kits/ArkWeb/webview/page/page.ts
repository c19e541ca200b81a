import vm from 'node:vm'

import type { WebRequest } from '../../../../arkui/components/web-objects.js'
import type { Timer } from '../../../../timers/clock.js'
import { type Content, textOf, titleIn } from '../content.js'
import type { WebView } from '../view.js'
import { connectConsole, installDialogs, reportError } from './console.js'
import { injectedScripts } from './injected-scripts.js'
import type { PageWindow } from './dom.js'
import { contextOf, define, jsdom, onFrame } from './jsdom.js'
import { installNavigation } from './navigation.js'
import { installProxies } from './proxies.js'
import { installRequests } from './requests.js'
import { installStorage } from './storage.js'
import { installTime } from './time.js'

const MAY_RUN_SCRIPTS = /<script|<iframe|\son[a-z]+\s*=/i

/** One document. Its DOM is built only when a script, the app or a test needs it. */
export class Page {
  /** Whether a test is acting as the user. */
  hasGesture = false
  readonly #closing = new AbortController()
  readonly #timers = new Set<Timer>()
  #window: PageWindow | undefined
  #traverse: ((step: number) => void) | undefined

  constructor(
    readonly view: WebView,
    readonly url: string,
    private readonly html: string,
  ) {}

  get isClosed(): boolean {
    return this.#closing.signal.aborted
  }

  get title(): string {
    return this.#window?.document.title ?? titleIn(this.html)
  }

  get window(): PageWindow {
    return this.#window ?? this.#build()
  }

  get #allowsScripts(): boolean {
    return this.view.node.attribute('javaScriptAccess') !== false
  }

  async load(): Promise<void> {
    const hasScripts =
      MAY_RUN_SCRIPTS.test(this.html) ||
      [...injectedScripts(this, 'start'), ...injectedScripts(this, 'end')].length > 0
    const window = hasScripts && this.#allowsScripts && this.#canBuild() ? this.window : undefined
    this.view.noteTitle()
    if (window === undefined || this.isClosed || window.document.readyState === 'complete') return
    await new Promise((resolve) => window.addEventListener('load', resolve))
  }

  /** The value of the script's last statement. What it throws reaches the caller. */
  evaluate(script: string): unknown {
    return vm.runInContext(script, contextOf(this.window), { filename: this.url })
  }

  /** Runs a script as the engine does: what it throws goes to the page's console. */
  run(script: string): unknown {
    const context = contextOf(this.window)
    return this.#allowsScripts
      ? this.guard((): unknown => vm.runInContext(script, context))
      : undefined
  }

  guard<T>(work: () => T): T | undefined {
    try {
      return work()
    } catch (error) {
      reportError(this, error)
      return undefined
    }
  }

  /** A timer on the device's clock, which ends with the page. */
  after(delayMs: number, callback: () => unknown): Timer {
    const fire = () => {
      this.#timers.delete(timer)
      if (!this.isClosed) this.guard(callback)
    }
    const pending = this.view.node.process.after(delayMs, fire, { keepAlive: false })
    const timer: Timer = {
      cancel: () => {
        this.#timers.delete(timer)
        pending.cancel()
      },
    }
    this.#timers.add(timer)
    return timer
  }

  /** Never settles once the page has closed, so that none of its code runs on. */
  async fetch(request: Omit<WebRequest, 'isMainFrame'>, signal?: AbortSignal): Promise<Content> {
    const either = AbortSignal.any([this.#closing.signal, ...(signal ? [signal] : [])])
    return this.view.loader
      .loadFor(this.url, { ...request, isMainFrame: false }, either)
      .finally(async () => this.isClosed && new Promise(() => undefined))
  }

  /** Moves among the entries that this page added to the history. */
  traverse(step: number): void {
    this.#traverse?.(step)
  }

  close(): void {
    if (this.isClosed) return
    for (const timer of this.#timers) timer.cancel()
    this.#closing.abort()
  }

  #canBuild(): boolean {
    try {
      jsdom()
      return true
    } catch (error) {
      const { log } = this.view.node.process.device
      log.warn('Web', `The scripts of ${this.url} did not run. ${(error as Error).message}`)
      return false
    }
  }

  #build(): PageWindow {
    const resources = this.#resources()
    const dom = new (jsdom().JSDOM)(this.html, {
      url: URL.canParse(this.url) ? this.url : 'about:blank',
      runScripts: this.#allowsScripts ? 'dangerously' : 'outside-only',
      pretendToBeVisual: true,
      resources,
      virtualConsole: connectConsole(this),
      beforeParse: (window) => {
        onFrame(resources, (frame) => this.#prepare(frame))
        this.#prepareTop(window)
      },
    })
    return dom.window
  }

  #prepare(window: PageWindow): void {
    installTime(this, window)
    installRequests(this, window)
    installStorage(this, window)
    installDialogs(this, window)
    installProxies(this, window)
  }

  #prepareTop(window: PageWindow): void {
    this.#window = window
    this.#prepare(window)
    this.#traverse = installNavigation(this, window)
    const destroy = window.close.bind(window)
    // One of the page's scripts may be running, in a call to the app.
    this.#closing.signal.addEventListener('abort', () => queueMicrotask(destroy))
    define(window, { close: () => void this.view.node.fire('onWindowExit') })
    const { document } = window
    new window.MutationObserver(() => {
      if (!this.isClosed) this.view.noteTitle()
    }).observe(document, { subtree: true, childList: true, characterData: true })
    for (const script of injectedScripts(this, 'start')) this.run(script)
    document.addEventListener('DOMContentLoaded', () => {
      for (const script of injectedScripts(this, 'end')) this.run(script)
    })
  }

  #resources(): object {
    const resources = new (jsdom().ResourceLoader)({ userAgent: this.view.userAgentFor(this.url) })
    const load = async (url: string) => {
      const content = await this.fetch({ url, method: 'GET', headers: [] })
      if (content.status >= 400) throw new Error(`the server answered ${content.status}`)
      // The mark makes jsdom read it as UTF-8, whatever the document's encoding.
      return Buffer.from(`\ufeff${textOf(content)}`)
    }
    // Closing the page has already aborted whatever jsdom would.
    define(resources, {
      // eslint-disable-next-line @typescript-eslint/promise-function-async -- `async` would drop `abort`.
      fetch: (url: string) => Object.assign(load(url), { abort() {} }),
    })
    return resources
  }
}
