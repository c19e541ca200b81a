import { platformModule } from '../kits/modules.js'
import { exportedValues, sourcesOf } from '../sdk/exports.js'

const RUNTIME = new URL('../kits/shared-modules.js', import.meta.url)

/** A module and all that it re-exports from, at any remove. */
function modulesBehind(specifier: string): Set<string> {
  const modules = new Set([specifier])
  for (const module of modules) sourcesOf(module).forEach((source) => modules.add(source))
  return modules
}

/** A constant whose value is the device's is exported only to a file that asks for it. */
function exportedNames(specifier: string): string[] {
  return [...exportedValues(specifier)]
    .filter(([, { declaration }]) => declaration.kind !== 'constant' || 'value' in declaration)
    .map(([name]) => name)
}

/**
 * A platform module as the source of an ES module. It exports each of `imported` too, because Node
 * refuses to link an import of a type, or of a name that the platform lacks.
 */
export function platformSource(
  specifier: string,
  imported: string[],
  link = (url: URL) => url.href,
): string {
  const from = (url: URL) => `from ${JSON.stringify(link(url))}`
  const built = [...modulesBehind(specifier)].flatMap((name) => {
    const module = platformModule(name)
    return module ? [{ name, url: module.url }] : []
  })
  const namespaces = built.map(({ name }, at) => `${JSON.stringify(name)}: built${at}`)
  const own = platformModule(specifier)
  const names = [...new Set(['default', ...exportedNames(specifier), ...imported])]
  return [
    `import { exportReader } ${from(RUNTIME)}`,
    ...built.map(({ url }, at) => `import * as built${at} ${from(url)}`),
    ...(own ? [`export * ${from(own.url)}`] : []),
    `const read = exportReader(${JSON.stringify(specifier)}, { ${namespaces.join(', ')} })`,
    ...names.map((name, at) => `const $${at} = read('${name}'); export { $${at} as ${name} }`),
  ].join('\n')
}
