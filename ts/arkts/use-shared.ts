// A "use shared" module has one instance, on the app's main thread.

import { readFileSync } from 'node:fs'

import type { AppProcess } from '../device/process.js'
import { SendableClasses } from '../kits/ArkTS/taskpool/sendable.js'
import type { Host } from '../kits/ArkTS/taskpool/upstream.js'
import type { Exports, ModuleRegistry } from './registry.js'

/** The position of no concurrent function, which leaves a file's `@Sendable` declarations. */
export const ONLY_DECLARATIONS = -1

export function isSharedModule(file: string): boolean {
  return file.endsWith('.ets') && /^\s*(["'])use shared\1/m.test(readFileSync(file, 'utf8'))
}

/** Gives a thread the main thread's exports and static fields of each shared module that it uses. */
export function borrowSharedModules(app: AppProcess, modules: ModuleRegistry, host: Host): void {
  const classes = app.local(SendableClasses)
  const borrowed = new Map<string, Exports | undefined>()
  const exportsOf = (file: string) => {
    const { values, unshared = [] } = host.sharedExports(file) ?? {}
    for (const name of unshared)
      Object.defineProperty(values, name, { get: () => modules.load(file)[name], enumerable: true })
    return values
  }
  const borrow = (file: string) => {
    if (!borrowed.has(file)) {
      borrowed.set(file, undefined)
      if (!isSharedModule(file)) return undefined
      modules.load(file, ONLY_DECLARATIONS)
      borrowed.set(file, exportsOf(file))
    }
    return borrowed.get(file)
  }
  classes.loadShared = borrow
  classes.load = (file) => borrow(file) ?? modules.load(file, ONLY_DECLARATIONS)
  modules.aroundImport = (load, file) => {
    if (!isSharedModule(file)) return load()
    // Not before its first use, since this import may be part of reading a message.
    const exports = () => borrow(file) ?? load()
    return new Proxy<Exports>(
      {},
      {
        get: (_, name): unknown => name === '__esModule' || Reflect.get(exports(), name),
        ownKeys: () => Object.keys(exports()),
        getOwnPropertyDescriptor: (_, name) =>
          name in exports() ? { enumerable: true, configurable: true } : undefined,
      },
    )
  }
}
