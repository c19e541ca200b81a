import { DEFAULT_MODULE } from '../../device/manifest.js'
import type { AppProcess } from '../../device/process.js'
import { ResourceWarnings } from '../../device/resource-warnings.js'
import { NO_ID, parseResourceName, type Resource, RESOURCE_TYPES } from '../../device/resources.js'
import { systemResourceId } from '../../sdk/resources.js'
import { lazy } from '../../util/lazy.js'

export interface ResourceGlobals {
  $r: (name: string, ...args: unknown[]) => Resource
  $rawfile: (name: string) => Resource
}

/** `$r` and `$rawfile` as one source file has them, or else as the entry module has. */
export function resourceGlobals(process: AppProcess, file?: string): ResourceGlobals {
  const { resources, bundleName } = process.app
  const own = lazy(() => ({
    name: (file && resources.moduleOf(file)) ?? resources.moduleNames()[0] ?? DEFAULT_MODULE,
  }))
  // A name that is put together as the app runs may well not exist, so this is no error.
  const warnOfMissing = (what: string, moduleName: string) =>
    process.local(ResourceWarnings).warn(`there is no ${what} in the module ${moduleName}.`)

  return {
    $r(name, ...args) {
      const { isSystem, moduleName = own().name, type, key = '' } = parseResourceName(name) ?? {}
      const id = isSystem ? systemResourceId(key) : resources.idOf(key, moduleName)
      // HarmonyOS has system resources that the SDK does not list.
      if (id === undefined && !isSystem) warnOfMissing(`resource ${name}`, moduleName)
      return {
        id: id ?? NO_ID,
        type: type && RESOURCE_TYPES[type],
        params: id === undefined ? [name, ...args] : args,
        bundleName,
        moduleName,
      }
    },
    $rawfile(name) {
      const [, moduleName = own().name, path = String(name)] = /^\[(.+?)\]\.(.+)$/.exec(name) ?? []
      if (resources.raw(path, moduleName).length === 0)
        warnOfMissing(`raw file ${path}`, moduleName)
      return { id: 0, type: RESOURCE_TYPES.rawfile, params: [name], bundleName, moduleName }
    },
  }
}
