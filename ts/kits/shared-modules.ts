// The platform's modules for code that Node loads, which all devices share.

import { unbuiltName, unbuiltValue } from '../device/unbuilt.js'
import { type Exports, ModuleSet } from './module-set.js'

const namespaces = new Map<string, Exports>()
const modules = new ModuleSet((specifier) => namespaces.get(specifier)!)

/**
 * Gives a function that reads the exports of a module. `built` has the namespace of each built
 * module that those come from.
 */
export function exportReader(
  specifier: string,
  built: Record<string, Exports>,
): (name: string) => unknown {
  for (const [name, namespace] of Object.entries(built)) namespaces.set(name, namespace)
  const exports = modules.get(specifier)
  return (name) => {
    // An export is read at import, too early for a constant of unknown value to throw.
    const { get } = (Object.getOwnPropertyDescriptor(exports, name) ?? {}) as { get?: unknown }
    const unreadable = unbuiltName(get)
    return unreadable ? unbuiltValue(unreadable, specifier) : exports[name]
  }
}
