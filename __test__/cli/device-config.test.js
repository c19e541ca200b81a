import test from 'ava'

import { deviceOptionsOf, readDeviceConfig } from '../../dist/testing/device-config.js'
import { runCli } from '../support/process.js'
import { DEVICE_TESTS, MAIN, writeProject } from '../support/project.js'
import { suite } from '../support/suite.js'

const CONFIG = 'ohkits.config.json5'
const [CAMERA, MICROPHONE] = ['ohos.permission.CAMERA', 'ohos.permission.MICROPHONE']

const PROBE = `import { abilityAccessCtrl, bundleManager } from '@kit.AbilityKit'
import { deviceInfo } from '@kit.BasicServicesKit'
import { notificationManager } from '@kit.NotificationKit'
export function probe() {
  const { accessTokenId } = bundleManager.getBundleInfoForSelfSync(1).appInfo
  const holds = (name) => abilityAccessCtrl.createAtManager().checkAccessTokenSync(accessTokenId, name) === 0
  console.info('state ' + JSON.stringify({
    type: deviceInfo.deviceType,
    time: new Date().toISOString().slice(0, 16),
    hour: new Date().getHours(),
    greeting: getContext().resourceManager.getStringByNameSync('hello'),
    notifies: notificationManager.isNotificationEnabledSync(),
    holds: ['${CAMERA}', '${MICROPHONE}'].map(holds),
  }))
}`
const hello = (value) => ({ string: [{ name: 'hello', value }] })

const projectWith = (t, files) =>
  writeProject(
    t,
    {
      [`${MAIN}/ets/Probe.ets`]: PROBE,
      [`${MAIN}/resources/base/element/string.json`]: hello('你好'),
      [`${MAIN}/resources/de_DE/element/string.json`]: hello('Hallo'),
      [`${MAIN}/ets/pages/Index.ets`]: `import { probe } from '../Probe'
        @Entry @Component struct Index { aboutToAppear() { probe() } build() { Text('') } }`,
      [DEVICE_TESTS]: suite("it('a', 0, probe)", "import { probe } from '../../../main/ets/Probe'"),
      ...files,
    },
    { requestPermissions: [{ name: CAMERA }, { name: MICROPHONE }] },
  )

for (const command of [
  ['test', '--log'],
  ['run', '--for', '0'],
]) {
  async function stateUnder(t, files, ...flags) {
    const { stdout } = await runCli([...command, ...flags], { cwd: projectWith(t, files) })
    return { stdout, ...JSON.parse(/state (.*)/.exec(stdout)[1]) }
  }

  test(`${command[0]}: the config file sets the device up`, async (t) => {
    const state = await stateUnder(t, {
      [CONFIG]: `{ now: '2026-01-05T08:00', timeZone: 'Europe/Berlin', locale: 'de-DE',
        deviceType: 'tablet', notifications: true, permissions: ['${CAMERA}', 'ohos.permission.TYPO'] }`,
    })
    t.like(state, { type: 'tablet', time: '2026-01-05T07:00', hour: 8, greeting: 'Hallo' })
    t.like(state, { notifies: true, holds: [true, false] })
    t.regex(state.stdout, /TYPO is not granted: com\.example\.app does not request it/)
  })

  test(`${command[0]}: nothing is allowed until --allow-all, and flags win`, async (t) => {
    t.like(await stateUnder(t, {}), { notifies: false, holds: [false, false] })
    const files = { 'other.json5': { deviceType: 'tv', notifications: false, locale: 'de-DE' } }
    const flags = ['--config', 'other.json5', '--device-type', '2in1', '--allow-all']
    t.like(await stateUnder(t, files, ...flags), {
      type: '2in1',
      greeting: 'Hallo',
      notifies: true,
      holds: [true, true],
    })
  })
}

test('a time is local to the device, unless it has an offset', (t) => {
  const times = {
    '2026-01-05': '2026-01-04T16:00:00.000Z',
    '2026-01-05 08:30:15': '2026-01-05T00:30:15.000Z',
    '2026-01-05T08:00Z': '2026-01-05T08:00:00.000Z',
    '2026-01-05T08:00-05:00': '2026-01-05T13:00:00.000Z',
  }
  for (const [now, expected] of Object.entries(times))
    t.is(new Date(deviceOptionsOf({ now }, 'Asia/Shanghai').now).toISOString(), expected)
})

test('a fault in the file is reported with its line', (t) => {
  const faults = {
    "now: '2026-02-30'": /now: "2026-02-30" is not a time such as/,
    'now: 5': /now: 5 is not a time/,
    "timeZone: 'Mars/Base'": /is not a time zone/,
    "locale: 'english'": /A locale looks like/,
    "deviceType: 'fridge'": /deviceType: .*"phone"/,
    "timezone: 'UTC'": /timezone is not known/,
    "permissions: 'all'": /permissions: .*Array/,
    'allowAll: yes': /invalid character 'y'/,
  }
  for (const [line, problem] of Object.entries(faults)) {
    const dir = writeProject(t, { [CONFIG]: `{\n  // The device.\n  ${line},\n}` })
    const { message } = t.throws(() => readDeviceConfig(dir), { message: problem })
    t.regex(message, /ohkits\.config\.json5:3: /)
  }
})

test('a file saved as UTF-16 is found from a module of the project', (t) => {
  const dir = writeProject(t, { [CONFIG]: Buffer.from('\ufeff{ allowAll: true }\r\n', 'utf16le') })
  t.deepEqual(readDeviceConfig(`${dir}/entry`), { allowAll: true })
})

test('a missing --config, and a set time on the real clock, are errors', async (t) => {
  const cwd = projectWith(t, { [CONFIG]: { now: '2026-01-05' } })
  t.like(await runCli(['test', '--config', 'absent.json5'], { cwd }), {
    code: 1,
    stderr: 'ohkits: absent.json5: no such file\n',
  })
  t.regex((await runCli(['test', '--real-time'], { cwd })).stderr, /cannot set "now"/)
})
