import { readFileSync } from 'node:fs'
import path from 'node:path'
import test from 'ava'

import { recordedPasses } from '../../scripts/conformance/record.js'
import { ROOT, run } from '../support/process.js'
import { projectFiles, writeFiles } from '../support/project.js'
import { scratchDir } from '../support/scratch.js'

const runScript = async (name, args) =>
  run(process.execPath, [path.join(ROOT, 'scripts', name), ...args])

const SUITE = projectFiles({
  'Test.json': {},
  'entry/src/test/List.test.ets': `import { describe, it, expect } from '@ohos/hypium'
    export default () => describe('suite', () => {
      it('passes', 0, () => { expect(1).assertEqual(1) })
      it('asserts nothing', 0, () => {})
      it('fails', 0, () => { expect(1).assertEqual(2) })
    })`,
})

async function conformance(t, recorded, ...flags) {
  const dir = writeFiles(scratchDir(t), {
    'page.md': `| Suite | Passed | Total | 801 | None | What fails |
| - | - | - | - | - | - |
| sample | ${recorded} | 9 | 9 | 9 | Sums |
| elsewhere | 5 | 5 | 0 | 0 | |
`,
  })
  writeFiles(path.join(dir, 'area/sample'), SUITE)
  const page = path.join(dir, 'page.md')
  const result = await runScript('conformance/main.js', [dir, '--page', page, ...flags])
  return { ...result, page: readFileSync(page, 'utf8').replace(/ +/g, ' ') }
}

test('conformance fails where a suite falls, and keeps its record', async (t) => {
  const { code, stdout, page } = await conformance(t, 3, '--record')
  t.is(code, 1)
  t.regex(stdout, /✘ sample: 2 of 3, against 3 recorded\n.*not run: elsewhere/)
  t.true(page.includes('| sample | 3 | 9 | 9 | 9 | Sums |'))
})

test('conformance records a suite that holds or rises', async (t) => {
  const { code, page } = await conformance(t, 1, '--record')
  t.is(code, 0)
  t.true(page.includes('| sample | 2 | 3 | 0 | 1 | Sums |\n| elsewhere | 5 | 5 | 0 | 0 |'))
})

test('conformance refuses a folder with no suite', async (t) => {
  const { code, stderr } = await runScript('conformance/main.js', [scratchDir(t)])
  t.is(code, 1)
  t.regex(stderr, /has none of the suites/)
})

test("the manual's table can be read as the record", (t) => {
  const passes = recordedPasses(readFileSync(path.join(ROOT, 'docs/compatibility.md'), 'utf8'))
  t.is(passes.get('reminderagentManager'), 48)
})

test('coverage is summed by kit, and fails for a kit below 85%', async (t) => {
  const lines = (covered, total) => ({ lines: { covered, total } })
  const dir = writeFiles(scratchDir(t), {
    'summary.json': {
      total: lines(0, 0),
      '/p/dist/kits/AKit/a/index.js': lines(10, 10),
      '/p/dist/kits/AKit/b/index.js': lines(75, 90),
      'C:\\p\\dist\\kits\\BKit\\c\\index.js': lines(84, 100),
      '/p/dist/cli/main.js': lines(1, 10),
    },
  })
  const { code, stdout } = await runScript('coverage-by-kit.js', [path.join(dir, 'summary.json')])
  t.is(code, 1)
  t.deepEqual(stdout.replace(/ +/g, ' ').trim().split('\n'), [
    'cli 10.0% of 10 lines',
    'kits/AKit 85.0% of 100 lines',
    'kits/BKit 84.0% of 100 lines, below 85%',
  ])
})
