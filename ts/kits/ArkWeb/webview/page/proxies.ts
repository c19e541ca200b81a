import { types } from 'node:util'

import type { PageWindow } from './dom.js'
import { define } from './jsdom.js'
import type { Page } from './page.js'

export interface JavaScriptProxy {
  object: object
  name: string
  methodList: string[]
  asyncMethodList?: string[] | undefined
}

type Callable = (...args: unknown[]) => unknown

/** The app's side or the page's. */
interface Side {
  realm: Pick<typeof globalThis, 'Array' | 'Object' | 'Promise' | 'Uint8Array'>
  call(work: () => unknown): unknown
}

/** The declaration of `registerJavaScriptProxy` allows this many levels. */
const MAX_DEPTH = 10

/** Copies a value across, as the two share no memory. Functions and promises stay connected. */
function carry(value: unknown, from: Side, to: Side, depth = 0): unknown {
  if (typeof value === 'function') {
    return (...args: unknown[]) => {
      const carried = args.map((each) => carry(each, to, from))
      return carry(
        from.call(() => (value as Callable)(...carried)),
        from,
        to,
      )
    }
  }
  if (typeof value !== 'object' || value === null) return value
  if (depth >= MAX_DEPTH) return null
  const inner = (each: unknown) => carry(each, from, to, depth + 1)
  const { realm } = to
  if (types.isPromise(value)) return realm.Promise.resolve(value).then(inner)
  if (types.isArrayBuffer(value)) return realm.Uint8Array.from(new Uint8Array(value)).buffer
  if (Array.isArray(value)) return realm.Array.from(value, inner)
  return realm.Object.fromEntries(Object.entries(value).map(([key, each]) => [key, inner(each)]))
}

/** Gives a window the objects that the app has registered by now. */
export function installProxies(page: Page, window: PageWindow): void {
  const { node, proxies } = page.view
  const appSide: Side = { realm: globalThis, call: (work) => node.call(work) }
  const pageSide: Side = { realm: window, call: (work) => page.guard(work) }

  function methodOf(object: object, name: string): Callable {
    const method: unknown = Reflect.get(object, name)
    if (typeof method === 'function')
      return carry(method.bind(object), appSide, pageSide) as Callable
    return () => {
      throw new window.TypeError(`The app's object has no method ${name}.`)
    }
  }

  const declared = node.attribute('javaScriptProxy') as JavaScriptProxy | undefined
  for (const proxy of [...(declared ? [declared] : []), ...proxies.values()]) {
    const methods = new window.Object() as Record<string, Callable>
    for (const name of proxy.methodList) methods[name] = methodOf(proxy.object, name)
    for (const name of proxy.asyncMethodList ?? []) {
      const method = methodOf(proxy.object, name)
      methods[name] = (...args) => void page.after(0, () => method(...args))
    }
    define(window, { [proxy.name]: methods })
  }
}
