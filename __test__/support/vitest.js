import { mkdirSync, symlinkSync } from 'node:fs'
import path from 'node:path'

import { ROOT, run } from './process.js'
import { writeFiles } from './project.js'

/** Runs the Vitest tests in a folder, with ohkits installed there and its plugin on. */
export async function runVitest(dir) {
  writeFiles(dir, {
    'vitest.config.mjs':
      "import ohkits from 'ohkits/vitest'; export default { plugins: [ohkits()], test: { globals: true } }",
  })
  mkdirSync(path.join(dir, 'node_modules'))
  symlinkSync(ROOT, path.join(dir, 'node_modules/ohkits'), 'junction')
  const vitest = path.join(ROOT, 'node_modules/vitest/vitest.mjs')
  return run(process.execPath, [vitest, 'run'], { cwd: dir })
}
