// A file that Node loads is evaluated once for all devices, so its globals must look for the process at each use.

import { ModuleRegistry } from '../arkts/registry.js'
import { UI_GLOBALS } from '../arkui/globals.js'
import { currentProcess } from '../device/current.js'
import { OF_THE_PROCESS } from './names.js'

type Callable = (new (...args: unknown[]) => object) & ((...args: unknown[]) => unknown)

function forwarder(name: string): unknown {
  const current = () => currentProcess().local(ModuleRegistry).globals[name] as Callable
  return new Proxy(function () {}.bind(undefined), {
    apply: (_, self, args: unknown[]) => current().apply(self, args),
    construct: (_, args: unknown[]) => new (current())(...args),
    get: (_, member) => Reflect.get(current(), member) as unknown,
  })
}

export default {
  ...UI_GLOBALS,
  ...Object.fromEntries(OF_THE_PROCESS.map((name) => [name, forwarder(name)])),
}
