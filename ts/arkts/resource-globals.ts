import { DEFAULT_MODULE } from '../device/manifest.js'
import type { AppProcess } from '../device/process.js'
import { type Resource, RESOURCE_TYPES, type ResourceType } from '../device/resources.js'

export function resourceGlobals({ app }: AppProcess) {
  const resource = (id: number, type: number | undefined, params: unknown[]): Resource => ({
    id,
    type,
    params,
    bundleName: app.bundleName,
    moduleName: DEFAULT_MODULE,
  })
  return {
    $rawfile: (name: string) => resource(0, RESOURCE_TYPES.rawfile, [name]),
    $r(name: string, ...args: unknown[]): Resource {
      const [, owner, type, rest] = /^(\[.*\]|\w+)\.(\w+)\.(.*)$/.exec(name) ?? []
      const entry = owner === 'sys' ? undefined : app.resources.find(`${type}.${rest}`)
      if (entry) return resource(entry.id, RESOURCE_TYPES[entry.type], args)
      // A name that is put together as the app runs may well not exist, so this is no error.
      if (owner !== 'sys')
        app.device.log.warn('resources', `${app.bundleName} has no resource ${name}.`)
      return resource(-1, RESOURCE_TYPES[type as ResourceType], [name, ...args])
    },
  }
}
