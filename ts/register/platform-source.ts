import { platformModule } from '../kits/modules.js'

const RUNTIME = new URL('../device/unbuilt.js', import.meta.url).href

/** A platform module that also has each of `names`, as something that throws 801 if ohkits lacks it. */
export function platformSource(specifier: string, names: string[]): string {
  const { url, main = 'default' } = platformModule(specifier) ?? {}
  const from = JSON.stringify(url?.href)
  const value = (name: string, label: string) =>
    `${JSON.stringify(name)} in built ? built[${JSON.stringify(name)}] : unbuiltValue(${JSON.stringify(label)})`
  return [
    `import { unbuiltValue } from ${JSON.stringify(RUNTIME)}`,
    url ? `import * as built from ${from}\nexport * from ${from}` : 'const built = {}',
    `export default ${value(main, specifier)}`,
    ...names.map(
      (name, at) =>
        `const $${at} = ${value(name, `${specifier}.${name}`)}\nexport { $${at} as ${name} }`,
    ),
  ].join('\n')
}
