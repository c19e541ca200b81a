import { absentExports, absentWarning, buildProfileExports } from '../arkts/generated-modules.js'
import { loadCommonJs } from './commonjs.js'
import type { Generated } from './generated-source.js'

/** By package, since each importer has a module of its own. */
const absentPackages = new Map<string, Record<string, unknown>>()

export function exportsOf(module: Generated): Record<string, unknown> {
  if (module.kind === 'BuildProfile') return buildProfileExports(module)
  if (module.kind === 'commonjs') {
    const exports = loadCommonJs(module.file) as Record<string, unknown>
    return exports.__esModule ? exports : { ...exports, default: exports }
  }
  if (!absentPackages.has(module.name)) {
    // There is no device yet, whose log could take it.
    process.emitWarning(absentWarning(module))
    absentPackages.set(module.name, absentExports(module))
  }
  return absentPackages.get(module.name)!
}
