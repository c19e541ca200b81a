import path from 'node:path'
import test from 'ava'

import { providedModules } from '../../dist/kits/modules.js'
import { ROOT, runScript } from '../support/process.js'
import { writeFiles } from '../support/project.js'
import { scratchDir } from '../support/scratch.js'
import { runVitest } from '../support/vitest.js'

const withRegister = async (source) =>
  runScript(source, { nodeArgs: ['--import', 'ohkits/register'] })

test('kit and module names lead to the same functions as the package', async (t) => {
  const { stdout } = await withRegister(`
    import { hilog } from '@kit.PerformanceAnalysisKit'
    import older from '@ohos.hilog'
    import { hilog as direct } from 'ohkits/PerformanceAnalysisKit'
    console.log(hilog.info === older.info && hilog.info === direct.info)`)
  t.is(stdout, 'true\n')
})

test('every name in the table resolves', async (t) => {
  const imports = providedModules().map((name) => `import '${name}'`)
  t.like(await withRegister(imports.join('\n')), { code: 0, stderr: '' })
})

const ALARMS = JSON.stringify(path.join(ROOT, 'examples/alarm/entry/src/main/ets/Alarms.ets'))
const USE_ALARMS = `import { createDevice } from 'ohkits/testing'
  import { addAlarm, listAlarms } from ${ALARMS}
  const device = await createDevice()
  const app = await device.install({ bundleName: 'com.example.app', permissions: ['ohos.permission.PUBLISH_AGENT_REMINDER'] })
  device.notifications.setEnabled(app.bundleName, true)
  const [{ time }] = await app.run(() => addAlarm('7:30', 'up').then(listAlarms))
  await device.close()\n`

test('Node imports an .ets file', async (t) => {
  t.like(await withRegister(`${USE_ALARMS} console.log(time)`), { stdout: '07:30\n', stderr: '' })
})

test('Vitest imports an .ets file', async (t) => {
  const dir = writeFiles(scratchDir(t), {
    'alarms.test.js': `${USE_ALARMS} test('an alarm', () => expect(time).toBe('07:30'))`,
  })
  const { code, stdout, stderr } = await runVitest(dir)
  t.is(code, 0, stdout + stderr)
})

test('Node links a file that passes on types and declarations', async (t) => {
  const dir = writeFiles(scratchDir(t), {
    'Index.ets': `export { Shape, default as Options, n } from './Model'
      export { Kind, View } from './types'`,
    'Model.ets':
      'export type Shape = string; export default interface Options {}; export const n = 1',
    'types.d.ets': 'export declare enum Kind { A = 2 } export declare class View {}',
  })
  const index = JSON.stringify(path.join(dir, 'Index.ets'))
  t.like(await withRegister(`import { n, Kind } from ${index}; console.log(n + Kind.A)`), {
    stdout: '3\n',
    stderr: '',
  })
})
