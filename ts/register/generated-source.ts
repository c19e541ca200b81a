// Modules that have no ES source. All that one needs is in its URL, so any thread can load it.

import type { AbsentPackage, BuildProfileModule } from '../arkts/resolve.js'
import type { CommonJsModule } from './commonjs.js'

export const GENERATED = 'ohkits-generated:'

const RUNTIME = new URL('./generated-exports.js', import.meta.url).href

export type Generated = BuildProfileModule | AbsentPackage | CommonJsModule

/** `imported` are the names that the importer asks for, for a module that cannot list its own. */
export function generatedUrl(module: Generated, imported: string[]): string {
  const names = module.kind === 'BuildProfile' ? Object.keys(module.constants) : imported
  return GENERATED + Buffer.from(JSON.stringify([module, names])).toString('base64url')
}

export function generatedSource(url: string): string {
  const json = Buffer.from(url.slice(GENERATED.length), 'base64url').toString()
  const [module, names] = JSON.parse(json) as [Generated, string[]]
  return [
    `import { exportsOf } from ${JSON.stringify(RUNTIME)}`,
    `const all = exportsOf(${JSON.stringify(module)})`,
    'export default all.default',
    ...names.map(
      (name, at) => `const $${at} = all[${JSON.stringify(name)}]\nexport { $${at} as ${name} }`,
    ),
  ].join('\n')
}
