import { lookUp, splitReference } from '../sdk/catalogue.js'
import { reExportOf } from '../sdk/exports.js'
import type { Device } from './device.js'
import { Mocks } from './mocks.js'

/** Shares a kit's mock out: `{ http: fake }` for `@kit.NetworkKit` is `fake` for `@ohos.net.http`. */
function byModuleOf(kit: string, exports: object): Map<string, object> {
  const byModule = new Map<string, object>()
  const owner = lookUp(`${kit}#`)
  for (const [name, value] of Object.entries(exports) as [string, unknown][]) {
    const source = (owner && reExportOf(owner, name)) ?? `${kit}#${name}`
    const { module, names } = splitReference(source)
    const isWholeModule = names[0] === 'default' && lookUp(source)?.declaration.kind === 'namespace'
    const part = isWholeModule ? (value as object) : { [names[0] ?? name]: value }
    const earlier = byModule.get(module)
    byModule.set(module, earlier ? { ...earlier, ...part } : part)
  }
  return byModule
}

/** A value that a test has given, and the object that it is a member of. */
export interface Given {
  owner: unknown
  value: unknown
}

function memberAt(root: unknown, names: string[]): Given | undefined {
  let found: Given = { owner: undefined, value: root }
  for (const name of names) {
    const owner = Object(found.value) as Record<string, unknown>
    if (!(name in owner)) return undefined
    found = { owner, value: owner[name] }
  }
  return found
}

/** The objects that a test has given to `device.mock`. */
export class GivenExports {
  readonly #bySpecifier = new Map<string, object>()

  constructor(private readonly device: Device) {}

  set(specifier: string, exports: object): void {
    const parts = specifier.startsWith('@kit.')
      ? byModuleOf(specifier, exports)
      : new Map([[specifier, exports]])
    for (const [module, part] of parts) {
      this.#bySpecifier.set(module, part)
      this.device.service(Mocks).set(module, () => part)
    }
  }

  /** What takes the place of a name such as `@ohos.net.http.createHttp`, which `specifier` exports. */
  find(name: string, specifier: string): Given | undefined {
    const exports = this.#bySpecifier.get(specifier)
    if (!exports || !name.startsWith(specifier)) return undefined
    const names = name.slice(specifier.length).split('.').filter(Boolean)
    return ('default' in exports && memberAt(exports.default, names)) || memberAt(exports, names)
  }
}
