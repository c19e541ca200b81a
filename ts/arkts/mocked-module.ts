import type { Exports } from './registry.js'

const isObject = (value: unknown): value is object =>
  (typeof value === 'object' && value !== null) || typeof value === 'function'

/** `mock`'s members, and for any other name what `rest` has at the time. */
function overlay(mock: object, rest: () => unknown): Exports {
  return new Proxy(mock as Exports, {
    get(own, name) {
      // `await` looks for `then` on any value, which is no reason to load the original.
      if (name in own || typeof name === 'symbol' || name === 'then')
        return Reflect.get(own, name) as unknown
      const original = rest()
      return isObject(original) ? (Reflect.get(original, name) as unknown) : undefined
    },
  })
}

/**
 * The module that importers see for a mock. What the mock leaves out comes from `original`, which
 * is loaded only then. A mock with no `default` is its own default export, as a native library is.
 * A compiled file is the whole module, with nothing added.
 */
export function mockedModule(mock: object, original: () => Exports): Exports {
  if (Object.hasOwn(mock, '__esModule')) return mock as Exports
  const main = 'default' in mock ? mock.default : overlay(mock, () => original().default)
  const marked = Object.create(mock, {
    __esModule: { value: true },
    default: { value: main },
  }) as object
  return overlay(marked, original)
}
