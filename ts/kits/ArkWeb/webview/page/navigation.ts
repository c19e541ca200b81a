import { unescape } from 'node:querystring'

import type { WebRequest } from '../../../../arkui/components/web-objects.js'
import { isLocal, isRemote } from '../loader.js'
import { reportError } from './console.js'
import type { Anchor, Element, Form, PageWindow } from './dom.js'
import { define, hookLocation, setClickAction } from './jsdom.js'
import type { Page } from './page.js'

const withoutFragment = (url: string) => url.split('#')[0]

/** The script of a `javascript:` URL, if it is one. */
export function scriptIn(url: string): string | undefined {
  return /^javascript:/i.test(url) ? unescape(url.slice(url.indexOf(':') + 1)) : undefined
}

/** Hands links, forms, `location` and `history` to the view. Returns jsdom's own `history.go`. */
export function installNavigation(page: Page, window: PageWindow): (step: number) => void {
  const { view } = page
  const { history, location } = window

  function leave(url: string, replaces: boolean, rest: Partial<WebRequest> = {}): void {
    if (isRemote(page.url) && isLocal(url))
      return reportError(page, url, 'Not allowed to load local resource:')
    const request = {
      url,
      method: 'GET',
      headers: [],
      isMainFrame: true,
      hasGesture: page.hasGesture,
      ...rest,
    }
    view.navigate({ request, step: replaces ? 0 : undefined, isByPage: true })
  }

  hookLocation(window, {
    navigate(url, replaces, proceed) {
      const script = scriptIn(url)
      if (script !== undefined) return void page.after(0, () => page.run(script))
      if (!url.includes('#') || withoutFragment(url) !== withoutFragment(location.href))
        return leave(url, replaces)
      if (url === location.href) return
      proceed()
      view.moveWithinPage(url, replaces)
    },
    reload: () => view.go(0, true),
  })

  window.addEventListener(
    'click',
    (event) => {
      const link = event
        .composedPath()
        .find((each): each is Anchor => each instanceof window.HTMLAnchorElement)
      if (link?.hasAttribute('href')) setClickAction(link, () => location.assign(link.href))
    },
    { capture: true },
  )

  function submit(form: Form, submitter?: Element | null): void {
    const fields = new URLSearchParams()
    new window.FormData(form, submitter).forEach((value, name) =>
      fields.append(name, typeof value === 'string' ? value : value.name),
    )
    const url = new URL(form.action)
    if (form.method !== 'post') return leave(Object.assign(url, { search: fields }).href, false)
    leave(url.href, false, {
      method: 'POST',
      headers: [FORM_TYPE],
      body: Buffer.from(fields.toString()),
    })
  }

  function submitUnlessPrevented(event: Event): void {
    if (event.defaultPrevented) return
    event.preventDefault()
    submit(event.target as Form, Reflect.get(event, 'submitter') as Element | null)
  }

  // Added while the event is on its way, it comes after the page's own listeners.
  window.addEventListener(
    'submit',
    () => window.addEventListener('submit', submitUnlessPrevented, { once: true }),
    { capture: true },
  )
  define(window.HTMLFormElement.prototype, {
    submit(this: Form) {
      submit(this)
    },
  })

  const traverse = history.go.bind(history)
  for (const name of ['pushState', 'replaceState'] as const) {
    const change = history[name].bind(history)
    history[name] = (...args) => {
      change(...args)
      view.moveWithinPage(location.href, name === 'replaceState')
    }
  }
  const go = (step = 0) => void page.after(0, () => view.go(step))
  define(history, { go, back: () => go(-1), forward: () => go(1) })
  Object.defineProperty(history, 'length', { get: () => view.history.entries.length })
  return traverse
}

export const FORM_TYPE = {
  headerKey: 'Content-Type',
  headerValue: 'application/x-www-form-urlencoded',
}
