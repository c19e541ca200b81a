import { BusinessError } from '../../device/business-error.js'
import { currentProcess } from '../../device/current.js'
import type { StructClass } from '../rendering/struct.js'
import { LocalStorage } from '../state/storage.js'
import type { Surface } from './surface.js'

const NO_UI = 100001

/** A component marked `@Entry`. */
export interface Entry {
  Class: StructClass
  storage?: LocalStorage
  routeName?: string
}

/** The surfaces of one process, and the pages that it knows by name. */
export class Surfaces {
  readonly all = new Set<Surface>()
  readonly namedEntries = new Map<string, Entry>()
  active: Surface | undefined

  /** The one that a call with no `UIContext` means: that of the running handler, or of the front window. */
  get current(): Surface | undefined {
    const main = [...this.all].filter((surface) => surface.isMain)
    return (
      this.active ??
      main.findLast((surface) => surface.isVisible.get()) ??
      main.at(-1) ??
      [...this.all].at(-1)
    )
  }
}

export function declareEntry(
  Class: StructClass,
  given?: LocalStorage | Omit<Entry, 'Class'>,
): Entry {
  const entry = { Class, ...(given instanceof LocalStorage ? { storage: given } : given) }
  if (entry.routeName) currentProcess().local(Surfaces).namedEntries.set(entry.routeName, entry)
  return entry
}

/** The surface for a call that names none. */
export function currentSurface(): Surface {
  const surface = currentProcess().local(Surfaces).current
  if (surface) return surface
  throw new BusinessError(NO_UI, 'Internal error. The app has no window with content.')
}
