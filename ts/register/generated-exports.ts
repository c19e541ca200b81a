import { absentExports, absentWarning, buildProfileExports } from '../arkts/generated-modules.js'
import type { AbsentPackage, BuildProfileModule } from '../arkts/resolve.js'

/** By package, since each importer has a module of its own. */
const absentPackages = new Map<string, Record<string, unknown>>()

export function exportsOf(module: BuildProfileModule | AbsentPackage): Record<string, unknown> {
  if (module.kind === 'BuildProfile') return buildProfileExports(module)
  if (!absentPackages.has(module.name)) {
    // There is no device yet, whose log could take it.
    process.emitWarning(absentWarning(module))
    absentPackages.set(module.name, absentExports(module))
  }
  return absentPackages.get(module.name)!
}
