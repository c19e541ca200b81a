// The platform's modules for code that Node loads, which all devices share.

import { unbuiltName, unbuiltValue } from '../device/unbuilt.js'
import { ModuleSet } from './module-set.js'

const modules = new ModuleSet()

/** Gives a function that reads the exports of a module. */
export function exportReader(specifier: string): (name: string) => unknown {
  const exports = modules.get(specifier)
  return (name) => {
    // An export is read at import, too early for a constant of unknown value to throw.
    const { get } = (Object.getOwnPropertyDescriptor(exports, name) ?? {}) as { get?: unknown }
    const unreadable = unbuiltName(get)
    return unreadable ? unbuiltValue(unreadable, specifier) : exports[name]
  }
}
