import { readFileSync } from 'node:fs'
import path from 'node:path'

import { runCli } from './process.js'
import { DEVICE_TESTS, writeProject } from './project.js'

/** The source of a test file with these cases. */
export const suite = (
  cases,
  imports = '',
) => `import { beforeAll, describe, expect, it, MockKit, when, xit } from '@ohos/hypium'; ${imports}
export default function () { describe('suite', () => {
${cases}
}) }`

/** Runs `ohkits test` in a project, and gives its output and its JSON report. */
export async function runProject(dir, args = []) {
  const result = await runCli(['test', '--json', 'report.json', ...args], { cwd: dir })
  const read = (name) => readFileSync(path.join(dir, name), 'utf8')
  const report = JSON.parse(read('report.json'))
  return { ...result, read, report, statuses: report.cases.map(({ status }) => status) }
}

export const runSuite = async (t, source, args = [], files = {}, module = {}) =>
  runProject(writeProject(t, { [DEVICE_TESTS]: source, ...files }, module), args)
