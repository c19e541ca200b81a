// Finds every module.ts, and writes the sources that derive from them. It runs before the compiler.

import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import path from 'node:path'

import { deriveSources } from './modules/derive.js'
import { readDeclaration } from './modules/read-declaration.js'

const ROOT = path.join(import.meta.dirname, '..', 'ts')
const HEADER = '// Generated from the module.ts files by scripts/gather-modules.js. Do not edit.\n'

function moduleFolders(layer) {
  return readdirSync(path.join(ROOT, layer), { recursive: true })
    .filter((file) => path.basename(file) === 'module.ts')
    .map((file) => [layer, ...path.dirname(file).split(path.sep)].join('/'))
    .sort()
}

function read(file) {
  const target = path.join(ROOT, file)
  return existsSync(target) ? readFileSync(target, 'utf8') : undefined
}

/** Git ignores barrels, so one stays behind when its kit goes, as on changing branches. */
function removeStaleBarrels(sources) {
  for (const kit of readdirSync(path.join(ROOT, 'kits'))) {
    const barrel = `kits/${kit}/index.ts`
    if (!sources.has(barrel) && read(barrel)?.startsWith(HEADER)) rmSync(path.join(ROOT, barrel))
  }
}

const folders = ['system', 'kits'].flatMap(moduleFolders)
const sources = deriveSources(folders.map((folder) => readDeclaration(ROOT, folder)))
removeStaleBarrels(sources)
for (const [file, source] of sources) {
  const text = `${HEADER}\n${source}\n`
  if (read(file) !== text) writeFileSync(path.join(ROOT, file), text)
}
