// Writes the declarations that give `@kit.*` and `@ohos.*` imports their types.

import { readFileSync, writeFileSync } from 'node:fs'

import { PLATFORM_MODULES } from '../dist/kits/modules.js'

function declare([name, folder]) {
  const types = readFileSync(`dist/kits/${folder}/index.d.ts`, 'utf8')
  const from = `from '#kits/${folder}/index.js'`
  const hasDefault = /\bas default\b|^export default\b|\{ default \}/m.test(types)
  const lines = [`export * ${from}`, ...(hasDefault ? [`export { default } ${from}`] : [])]
  return `declare module '${name}' {\n${lines.map((line) => `  ${line}\n`).join('')}}\n`
}

writeFileSync(
  'dist/register/platform-names.d.ts',
  Object.entries(PLATFORM_MODULES).map(declare).join(''),
)
writeFileSync(
  'dist/register/index.d.ts',
  '/// <reference path="platform-names.d.ts" />\nexport {}\n',
)
