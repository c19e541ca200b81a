import { spawnSync } from 'node:child_process'
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'

const CLI = path.join(import.meta.dirname, '../../dist/cli/main.js')
const NEVER_HOLD_SUITES = ['.git', 'node_modules', 'oh_modules', 'src']

/** The folders at or below `dir` that are named in `names`. A suite is a folder with a Test.json. */
export function findSuites(dir, names) {
  if (names.includes(path.basename(dir)) && existsSync(path.join(dir, 'Test.json'))) return [dir]
  return readdirSync(dir, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !NEVER_HOLD_SUITES.includes(entry.name))
    .flatMap(({ name }) => findSuites(path.join(dir, name), names))
}

/** Runs `ohkits test`, and gives its JSON report. */
export function runSuite(dir) {
  const scratch = mkdtempSync(path.join(tmpdir(), 'ohkits-conformance-'))
  const report = path.join(scratch, 'report.json')
  try {
    const { stderr } = spawnSync(process.execPath, [CLI, 'test', dir, '--json', report], {
      stdio: ['ignore', 'ignore', 'pipe'],
      encoding: 'utf8',
      maxBuffer: Infinity,
    })
    if (!existsSync(report)) throw new Error(`${dir} gave no report:\n${stderr}`)
    return JSON.parse(readFileSync(report, 'utf8'))
  } finally {
    rmSync(scratch, { recursive: true, force: true })
  }
}
