import path from 'node:path'

import type { Device } from '../../device/device.js'
import type { Resources } from '../../device/resources.js'
import { DeviceTraits } from '../../device/traits.js'
import { IDS_PER_BLOCK, SYSTEM_BLOCK } from '../../sdk/resources.js'
import { lazy } from '../../util/lazy.js'
import { rawPathIn, type Variant, variantsIn } from './folder.js'
import { ResourceTable } from './table.js'

export interface ResourceModule {
  name: string
  dir: string
  /** The libraries whose code is built into it. */
  libraryDirs: string[]
  /** Its `resources` folders, the earlier winning. */
  folders: string[]
  /** Its code belongs to whichever module uses it, and to itself only if none does. */
  isLibrary: boolean
}

/** An id's top byte tells its module. */
const blockOf = (index: number) => (index + 1 < SYSTEM_BLOCK ? index + 1 : index + 2)

/** The resources of an app with these modules, its entry module first. Files are read at first use. */
export function moduleResources(modules: ResourceModule[], device: Device): Resources {
  const known = new Map<string, Variant[]>()
  function variantsOf(folder: string): Variant[] {
    const variants =
      known.get(folder) ?? variantsIn(folder, (problem) => device.log.warn('resources', problem))
    known.set(folder, variants)
    return variants
  }

  const all = modules.map((module, index) => ({
    ...module,
    block: blockOf(index),
    table: lazy(
      () => new ResourceTable(module.folders.flatMap(variantsOf), blockOf(index) * IDS_PER_BLOCK),
    ),
  }))
  const named = (name?: string) =>
    name === undefined ? all[0] : all.find((each) => each.name === name)
  const numbered = (id: number) => all.find(({ block }) => block === Math.floor(id / IDS_PER_BLOCK))

  return {
    moduleNames: () => all.map(({ name }) => name),
    moduleOf(file) {
      const [home] = all
        .flatMap(({ dir, libraryDirs }) => [dir, ...libraryDirs])
        .filter((dir) => file.startsWith(dir + path.sep))
        .sort((a, b) => b.length - a.length)
      if (home === undefined) return undefined
      const own = all.find(({ dir }) => dir === home)
      const user = all.find(({ libraryDirs }) => libraryDirs.includes(home))
      return (own?.isLibrary === false ? own : (user ?? own))?.name
    },
    idOf: (key, moduleName) => named(moduleName)?.table().idOf(key),
    keyOf: (id) => numbered(id)?.table().keyOf(id),
    find(key, { moduleName, traits = device.service(DeviceTraits).current } = {}) {
      const module = typeof key === 'number' ? numbered(key) : named(moduleName)
      return module?.table().find(key, traits)
    },
    raw: (name, moduleName) =>
      named(moduleName)?.folders.flatMap((folder) => rawPathIn(folder, name) ?? []) ?? [],
    locales(moduleName) {
      const variants = named(moduleName)?.table().variants ?? []
      const tags = variants.flatMap(({ qualifiers }) => qualifiers.locale?.baseName ?? [])
      return [...new Set(tags)].sort()
    },
  }
}
