// All that reaches into jsdom's private parts, which is why the peer's range is one major version.

import { lazy } from '../../../../util/lazy.js'
import { loadPeer } from '../../../../util/optional-peer.js'
import type { Jsdom, PageWindow } from './dom.js'

const MAJOR_VERSION = 26

const peer = <Module>(name: string) => loadPeer<Module>(name, 'Running the scripts of a web page')

interface WindowModule {
  createWindow: (options: { resourceLoader?: object }) => { _globalProxy: PageWindow }
}

const frameHooks = new WeakMap<object, (window: PageWindow) => void>()

export const jsdom = lazy(() => {
  const library = peer<Jsdom>('jsdom')
  const { version } = peer<{ version: string }>('jsdom/package.json')
  if (parseInt(version, 10) !== MAJOR_VERSION)
    throw new Error(`Web pages cannot run on jsdom ${version}: npm install jsdom@${MAJOR_VERSION}`)
  // jsdom has no `beforeParse` for frames, which would keep the host's network and timers.
  const windows = peer<WindowModule>('jsdom/lib/jsdom/browser/Window.js')
  const { createWindow } = windows
  windows.createWindow = (options) => {
    const window = createWindow(options)
    if (options.resourceLoader) frameHooks.get(options.resourceLoader)?.(window._globalProxy)
    return window
  }
  return library
})

/** Calls `prepare` with the window of each frame that loads through `resources`. */
export function onFrame(resources: object, prepare: (window: PageWindow) => void): void {
  frameHooks.set(resources, prepare)
}

const wrappers = lazy(() =>
  peer<{ implForWrapper(wrapper: object): unknown }>('jsdom/lib/jsdom/living/generated/utils.js'),
)

interface LocationImpl {
  _locationObjectNavigate(record: object, options?: { replacement?: boolean }): void
  reload(): void
}

/** Borrows the `href` getter, as the URL library behind it is jsdom's own dependency. */
function serialize(location: LocationImpl, record: object): string {
  return Reflect.get(location, 'href', { _url: record }) as string
}

export interface LocationHooks {
  /** `proceed` leaves it to jsdom, which can only change the fragment. */
  navigate(url: string, replaces: boolean, proceed: () => void): void
  reload: () => void
}

/** A page's `location` cannot be redefined, so this changes the object behind it. */
export function hookLocation({ location }: PageWindow, hooks: LocationHooks): void {
  const impl = wrappers().implForWrapper(location) as LocationImpl
  const navigate = impl._locationObjectNavigate.bind(impl)
  impl._locationObjectNavigate = (record, options) =>
    hooks.navigate(serialize(impl, record), options?.replacement ?? false, () =>
      navigate(record, options),
    )
  impl.reload = hooks.reload
}

/** Replaces what a click on `element` does when no listener prevents it. */
export function setClickAction(element: object, action: () => void): void {
  Object.assign(wrappers().implForWrapper(element) as object, { _activationBehavior: action })
}

/** Sets globals, even those that jsdom gives only a getter. */
export function define(target: object, values: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(values))
    Object.defineProperty(target, name, { value, writable: true, configurable: true })
}

/** `getInternalVMContext` is out of reach until parsing ends, and scripts run before that. */
export function contextOf(window: PageWindow): object {
  return (wrappers().implForWrapper(window.document) as { _global: object })._global
}

export function bytesOf(blob: Blob): Uint8Array {
  return Uint8Array.from((wrappers().implForWrapper(blob) as { _buffer: Buffer })._buffer)
}
