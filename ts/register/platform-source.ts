import { platformModule } from '../kits/modules.js'
import { exportedValues } from '../sdk/exports.js'
import { requireModule } from '../util/require-module.js'

const LOADER = new URL('../util/require-module.js', import.meta.url)
const RUNTIME = new URL('../kits/shared-modules.js', import.meta.url)

/** A constant whose value is the device's is exported only to a file that asks for it. */
function declaredNames(specifier: string): string[] {
  return [...exportedValues(specifier)]
    .filter(([, { declaration }]) => declaration.kind !== 'constant' || 'value' in declaration)
    .map(([name]) => name)
}

/** All that ohkits has built of a module, whether or not the SDK declares it there. */
function builtNames(specifier: string): string[] {
  const module = platformModule(specifier)
  const names = module ? Object.keys(requireModule<object>(module.url)) : []
  return names.filter((name) => name !== '__esModule')
}

/**
 * A platform module as the source of an ES module. It exports each of `imported` too, because Node
 * refuses to link an import of a type, or of a name that the platform lacks.
 *
 * It loads the rest in one step. With `import`, files would be half linked for a while, and a device
 * that needed one of them just then could not require it.
 */
export function platformSource(
  specifier: string,
  imported: string[],
  link = (url: URL) => url.href,
): string {
  const names = [
    ...new Set(['default', ...declaredNames(specifier), ...builtNames(specifier), ...imported]),
  ]
  return [
    `import { requireModule } from ${JSON.stringify(link(LOADER))}`,
    `const { exportReader } = requireModule(new URL(${JSON.stringify(link(RUNTIME))}, import.meta.url))`,
    `const read = exportReader(${JSON.stringify(specifier)})`,
    ...names.map((name, at) => `const $${at} = read('${name}'); export { $${at} as ${name} }`),
  ].join('\n')
}
