// Writes the names and ids of the system's resources, from the `sysResource.js` files of an SDK.

import { writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'

const OUT = path.join(import.meta.dirname, '../ts/sdk/catalogue/resources.json')

const files = process.argv.slice(2)
if (files.length === 0) {
  console.error('Usage: node scripts/generate-system-resources.js SYS_RESOURCE_JS...')
  process.exit(2)
}

const require = createRequire(import.meta.url)
const ids = {}
for (const file of files) {
  for (const [type, names] of Object.entries(require(path.resolve(file)).sys)) {
    for (const [name, id] of Object.entries(names)) ids[`${type}.${name}`] = id
  }
}
writeFileSync(OUT, `${JSON.stringify(ids, null, 1)}\n`)
console.log(`${Object.keys(ids).length} resources`)
