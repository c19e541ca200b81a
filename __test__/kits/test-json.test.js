import path from 'node:path'
import test from 'ava'

import { DEVICE_TESTS, projectFiles, writeFiles } from '../support/project.js'
import { scratchDir } from '../support/scratch.js'
import { runProject, runSuite, suite } from '../support/suite.js'

const BASE = '/data/app/el2/100/base/com.example.app'

test('Test.json pushes fixtures, and installs the neighbours that it names', async (t) => {
  const dir = scratchDir(t)
  for (const name of ['named', 'unnamed']) {
    const abilities = [{ name: 'Main', srcEntry: './ets/EntryAbility.ets', exported: true }]
    const files = { 'BUILD.gn': `hap_name = "${name}"` }
    writeFiles(
      path.join(dir, name),
      projectFiles(files, { bundleName: `com.example.${name}`, abilities }),
    )
  }
  const push = [
    `resource/one/note.txt -> ${BASE}/files/`,
    `resource/two/note.txt->${BASE}/files/renamed.txt`,
    `absent.txt -> ${BASE}/files/`,
    'one/note.txt -> /system/etc/',
  ]
  const cases = `
    it('fixtures', 0, () => {
      const read = (name) => fs.readTextSync('/data/storage/el2/base/files/' + name)
      expect([read('note.txt'), read('renamed.txt')]).assertDeepEquals(['one', 'two'])
      expect(currentDevice().log.entries().map((entry) => entry.message)).assertDeepEquals(
        ${JSON.stringify(push.slice(2).map((each) => `The fixture ${each} was not pushed.`))})
    })
    it('companions', 0, async () => {
      const start = (name) => currentDevice().abilities
        .start({ bundleName: 'com.example.' + name, abilityName: 'Main' })
        .then(() => 0, (error) => error.code)
      expect([await start('named'), await start('unnamed')]).assertDeepEquals([0, 16000001])
    })`
  const files = {
    'Test.json': { kits: [{ 'test-file-name': ['app.hap', 'named.hap'] }, { push }] },
    'fixtures/one/note.txt': 'one',
    'fixtures/two/note.txt': 'two',
    [DEVICE_TESTS]: suite(
      cases,
      "import fs from '@ohos.file.fs'; import { currentDevice } from 'ohkits/testing'",
    ),
  }
  const { statuses, stdout } = await runProject(
    writeFiles(path.join(dir, 'app'), projectFiles(files)),
  )
  t.deepEqual(statuses, ['passed', 'passed'], stdout)
})

test("Test.json's time-out limits each case, unless --timeout is given", async (t) => {
  const source = suite(
    [50_000, 70_000]
      .map((ms) => `it('waits', 0, () => new Promise((resolve) => setTimeout(resolve, ${ms})))`)
      .join('\n'),
  )
  const files = { 'Test.json': { driver: { 'testcase-timeout': '60000' } } }
  t.deepEqual((await runSuite(t, source, [], files)).statuses, ['passed', 'failed'])
  const patient = await runSuite(t, source, ['--timeout', '80000'], files)
  t.deepEqual(patient.statuses, ['passed', 'passed'])
})
