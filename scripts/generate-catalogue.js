// Writes the catalogue of the platform's names from SDK folders that are already on this machine.

import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { parseArgs } from 'node:util'

import { formatModule } from './catalogue/format.js'
import { readDevices, readModules } from './catalogue/sdk.js'

const { values, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: {
    out: { type: 'string', default: path.join(import.meta.dirname, '../ts/sdk/catalogue') },
  },
})
if (folders.length === 0) {
  console.error('Usage: node scripts/generate-catalogue.js [--out DIR] SDK_FOLDER...')
  process.exit(2)
}

function write(name, text) {
  const file = path.join(values.out, `${name}.json`)
  mkdirSync(path.dirname(file), { recursive: true })
  writeFileSync(file, `${text}\n`)
}

const modules = readModules(folders)
const devices = readDevices(folders)

rmSync(path.join(values.out, 'modules'), { recursive: true, force: true })
for (const [name, module] of modules) write(`modules/${name}`, formatModule(module))
write('devices', JSON.stringify(devices, null, 1))
console.log(`${modules.size} modules and ${Object.keys(devices).length} device types`)
