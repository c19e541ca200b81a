import { isRemote } from '../loader.js'
import { originOf } from '../site-data.js'
import type { PageWindow } from './dom.js'
import { define } from './jsdom.js'
import type { Page } from './page.js'

/** jsdom's own ends with the window, and is refused to a rawfile. */
function storageOver(items: Map<string, string>): object {
  const methods = {
    getItem: (key: unknown) => items.get(String(key)) ?? null,
    setItem: (key: unknown, value: unknown) => void items.set(String(key), String(value)),
    removeItem: (key: unknown) => void items.delete(String(key)),
    clear: () => items.clear(),
    key: (index: number) => [...items.keys()][index] ?? null,
    get length() {
      return items.size
    },
  }
  return new Proxy(methods, {
    get: (_, key): unknown => (key in methods ? Reflect.get(methods, key) : items.get(String(key))),
    set: (_, key, value) => Boolean(items.set(String(key), String(value))),
    has: (_, key) => key in methods || items.has(String(key)),
    deleteProperty: (_, key) => items.delete(String(key)) || true,
    ownKeys: () => [...items.keys()],
    getOwnPropertyDescriptor: (_, key) =>
      items.has(String(key))
        ? { value: items.get(String(key)), writable: true, enumerable: true, configurable: true }
        : undefined,
  })
}

/** Gives a window the app's cookies and DOM storage. */
export function installStorage({ view }: Page, window: PageWindow): void {
  const { profile, engine, node } = view
  const url = window.location.href
  const origin = originOf(url)
  const hasStorage = node.attribute('domStorageAccess') === true
  define(window, {
    localStorage: hasStorage ? storageOver(profile.localStorage.of(origin)) : null,
    sessionStorage: storageOver(view.sessionStorage.of(origin)),
  })
  const hasCookies = () => engine.acceptsCookies && isRemote(url)
  Object.defineProperty(window.document, 'cookie', {
    configurable: true,
    get: () => (hasCookies() ? profile.cookies.header(url, { http: false }) : ''),
    set(text: unknown) {
      if (hasCookies()) profile.cookies.set(url, String(text), { http: false })
    },
  })
}
