// A file that Node loads is evaluated once for all devices, so its globals must look for the process at each use.

import { ModuleRegistry } from '../arkts/registry.js'
import { uiGlobals } from '../arkui/globals/index.js'
import { currentProcess } from '../device/current.js'
import { OF_THE_PROCESS } from './names.js'

type Callable = (new (...args: unknown[]) => object) & ((...args: unknown[]) => unknown)

function forwarder(name: string): unknown {
  const current = () => currentGlobals()[name] as Callable
  return new Proxy(function () {}.bind(undefined), {
    apply: (_, self, args: unknown[]) => current().apply(self, args),
    construct: (_, args: unknown[]) => new (current())(...args),
    get: (_, member) => Reflect.get(current(), member) as unknown,
  })
}

const currentGlobals = () => currentProcess().local(ModuleRegistry).globals

const globalOfTheProcess = new Proxy(
  {},
  {
    get: (_, name) => Reflect.get(currentGlobals(), name) as unknown,
    set: (_, name, value) => Reflect.set(currentGlobals(), name, value),
    has: (_, name) => name in currentGlobals(),
    deleteProperty: (_, name) => Reflect.deleteProperty(currentGlobals(), name),
    defineProperty: (_, name, descriptor) =>
      Reflect.defineProperty(currentGlobals(), name, descriptor),
    ownKeys: () => Reflect.ownKeys(currentGlobals()),
    getOwnPropertyDescriptor: (_, name) => Reflect.getOwnPropertyDescriptor(currentGlobals(), name),
  },
)

const forwarded = {
  ...Object.fromEntries(OF_THE_PROCESS.map((name) => [name, forwarder(name)])),
  globalThis: globalOfTheProcess,
}

export default Object.setPrototypeOf(forwarded, uiGlobals()) as object
