// Writes the declarations that give `@kit.*` and `@ohos.*` imports their types.

import { readFileSync, writeFileSync } from 'node:fs'

import { platformModule, providedModules } from '../dist/kits/modules.js'

function exportsOf({ folder, main }) {
  const from = `from '#kits/${folder}/index.js'`
  if (main) return [`export { ${main} as default } ${from}`]
  const types = readFileSync(`dist/kits/${folder}/index.d.ts`, 'utf8')
  const hasDefault = /\bas default\b|^export default\b|\{ default \}/m.test(types)
  return [`export * ${from}`, ...(hasDefault ? [`export { default } ${from}`] : [])]
}

function declare(name) {
  const lines = exportsOf(platformModule(name)).map((line) => `  ${line}\n`)
  return `declare module '${name}' {\n${lines.join('')}}\n`
}

writeFileSync('dist/register/platform-names.d.ts', providedModules().map(declare).join(''))
writeFileSync(
  'dist/register/index.d.ts',
  '/// <reference path="platform-names.d.ts" />\nexport {}\n',
)
