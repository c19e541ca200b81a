import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { types } from 'node:util'

import { unbuiltValue } from '../device/unbuilt.js'
import { isPlatformName, platformModule } from '../kits/modules.js'

const require = createRequire(import.meta.url)

type Exports = Record<PropertyKey, unknown>

/** Whether an import is one that ohkits answers itself. Native libraries count, as unbuilt. */
export function isProvided(specifier: string): boolean {
  return isPlatformName(specifier) || /^(node:|ohkits(\/|$))|\.so$/.test(specifier)
}

/** Gives any name that a module lacks as something that throws 801 when it is used. */
function withUnbuiltRest(exports: Exports, nameOf: (member: string) => string): Exports {
  return new Proxy(exports, {
    get: (own, member) =>
      member in own || typeof member === 'symbol' || member === 'then'
        ? own[member]
        : unbuiltValue(nameOf(member)),
  })
}

/** The platform's modules as one process sees them: copies, so that its mocks stay its own. */
export class PlatformModules {
  readonly #copies = new Map<unknown, Exports>()

  load(specifier: string): unknown {
    if (!isPlatformName(specifier) && !specifier.endsWith('.so'))
      return this.#copy(require(specifier))
    const { url, main } = platformModule(specifier) ?? {}
    const exports = url
      ? (this.#copy(require(fileURLToPath(url))) as Exports)
      : { __esModule: true }
    if (main) return { __esModule: true, default: exports[main] }
    if (url && !specifier.startsWith('@kit.')) return exports
    return withUnbuiltRest(exports, (member) =>
      member === 'default' ? specifier : `${specifier}.${member}`,
    )
  }

  #copy(value: unknown): unknown {
    if (!types.isModuleNamespaceObject(value)) return value
    // `require` gives a module with a default export a second namespace, which has the same default.
    const { default: main } = value as Exports
    const identity = types.isModuleNamespaceObject(main) ? main : value
    if (!this.#copies.has(identity)) {
      const copy: Exports = Object.defineProperty({}, '__esModule', { value: true })
      this.#copies.set(identity, copy)
      for (const [name, member] of Object.entries(identity as Exports)) {
        if (name !== '__esModule')
          Object.defineProperty(copy, name, {
            value: this.#copy(member),
            writable: true,
            configurable: true,
            enumerable: name !== 'default',
          })
      }
    }
    return this.#copies.get(identity)
  }
}
