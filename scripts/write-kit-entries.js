// Writes the module behind each `ohkits/<Kit>`: the built kit, completed from the catalogue.

import { writeFileSync } from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'

import { platformModule, providedModules } from '../dist/kits/modules.js'
import { platformSource } from '../dist/register/platform-source.js'

for (const kit of providedModules().filter((name) => name.startsWith('@kit.'))) {
  const folder = path.dirname(fileURLToPath(platformModule(kit).url))
  const link = (url) => `./${path.relative(folder, fileURLToPath(url)).replaceAll(path.sep, '/')}`
  writeFileSync(path.join(folder, 'entry.js'), `${platformSource(kit, [], link)}\n`)
}
