// What a page says to the app: console messages and dialogs.

import {
  ConsoleMessage,
  type DialogAnswer,
  JsResult,
} from '../../../../arkui/components/web-objects.js'
import type { PageWindow, VirtualConsole } from './dom.js'
import { define, jsdom } from './jsdom.js'
import type { Page } from './page.js'

/** `MessageLevel`, as the engine numbers it. It reports `console.log` as Info. */
const LEVELS = { debug: 1, info: 2, warn: 3, error: 4 } as const

function say({ view, url, isClosed }: Page, level: keyof typeof LEVELS, text: string): void {
  if (isClosed) return
  const message = new ConsoleMessage(text, url, 0, LEVELS[level])
  if (view.node.fire('onConsole', { message }) === true) return
  const { device, app } = view.node.process
  device.log.write({
    level,
    bundleName: app.bundleName,
    domain: 0,
    tag: 'ARKWEB-CONSOLE',
    message: text,
  })
}

function show(value: unknown): string {
  try {
    return String(value)
  } catch {
    // It has no prototype, or a `toString` that throws.
    return Object.prototype.toString.call(value)
  }
}

export function reportError(page: Page, error: unknown, prefix = 'Uncaught'): void {
  say(page, 'error', `${prefix} ${show(error)}`)
}

export function connectConsole(page: Page): VirtualConsole {
  const virtualConsole = new (jsdom().VirtualConsole)()
  for (const method of ['debug', 'log', 'info', 'warn', 'error'] as const) {
    virtualConsole.on(method, (...args: unknown[]) =>
      say(page, method === 'log' ? 'info' : method, args.map(show).join(' ')),
    )
  }
  virtualConsole.on('jsdomError', (error: Error & { type?: string; detail?: unknown }) => {
    if (error.type === 'unhandled exception') reportError(page, error.detail)
    else say(page, 'error', error.message)
  })
  return virtualConsole
}

export function installDialogs({ view }: Page, window: PageWindow): void {
  /** Undefined if the app will answer later. A dialog that it does not handle is cancelled. */
  function ask(event: string, message: unknown, more?: object): DialogAnswer | undefined {
    let answer: DialogAnswer | undefined
    const result = new JsResult((given) => (answer ??= given))
    const details = { url: window.location.href, message: show(message), result, ...more }
    return view.node.fire(event, details) === true ? answer : { isConfirmed: false }
  }

  function answerOf(event: string, message: unknown, more?: object): DialogAnswer {
    const answer = ask(event, message, more)
    if (answer) return answer
    const reason = `ohkits cannot pause a page, so ${event} must answer before it returns.`
    view.node.process.device.log.warn('Web', reason)
    throw new window.Error(reason)
  }

  define(window, {
    alert: (message: unknown = '') => void ask('onAlert', message),
    confirm: (message: unknown = '') => answerOf('onConfirm', message).isConfirmed,
    prompt(message: unknown = '', value: unknown = '') {
      const { isConfirmed, text = '' } = answerOf('onPrompt', message, { value: show(value) })
      return isConfirmed ? text : null
    },
  })
}
