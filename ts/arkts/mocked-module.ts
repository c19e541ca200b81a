import { lookUp, membersOf, splitReference } from '../sdk/catalogue.js'
import { reExportOf } from '../sdk/exports.js'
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

/** A kit whose members come from the mocks of their modules, where `mocked` gives one. */
export function kitWithMocks(
  specifier: string,
  kit: Exports,
  mocked: (module: string) => Exports | undefined,
): Exports {
  const owner = lookUp(`${specifier}#`)
  const replaced: PropertyDescriptorMap = {}
  for (const name of Object.keys(owner ? membersOf(owner.declaration) : {})) {
    const { module, names } = splitReference(reExportOf(owner!, name) ?? '#')
    const mock = mocked(module)
    // A mock's file may import the kit, and so be still loading.
    if (mock) replaced[name] = { get: () => mock[names[0] ?? name], enumerable: true }
  }
  return Object.keys(replaced).length === 0 ? kit : (Object.create(kit, replaced) as Exports)
}
