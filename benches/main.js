// Runs every *.bench.js here, or those whose names start with an argument: `npm run bench -- text`.
// Each gets its own process, so that one's heap and compiled code cannot colour the next.

import { spawnSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { cpus } from 'node:os'
import path from 'node:path'

const wanted = process.argv.slice(2)
const files = readdirSync(import.meta.dirname)
  .filter((file) => file.endsWith('.bench.js'))
  .filter((file) => wanted.length === 0 || wanted.some((name) => file.startsWith(name)))

if (files.length === 0) {
  console.error(`No benchmark is named ${wanted.join(' or ')}.`)
  process.exit(2)
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`)
for (const file of files) {
  console.log(`\n# ${path.basename(file, '.bench.js')}`)
  const args = ['--expose-gc', path.join(import.meta.dirname, file)]
  if (spawnSync(process.execPath, args, { stdio: 'inherit' }).status !== 0) process.exitCode = 1
}
