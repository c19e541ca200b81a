import { existsSync } from 'node:fs'
import test from 'ava'
import { hilog } from 'ohkits/PerformanceAnalysisKit'
import { createDevice } from 'ohkits/testing'

import { currentProcess } from '../../dist/device/current.js'
import { HOUR, installApp, START, testDevice } from '../support/device.js'
import { runScript } from '../support/process.js'
import { scratchDir } from '../support/scratch.js'

test('two devices in one process never meet', async (t) => {
  const devices = [await testDevice(t), await testDevice(t)]
  await Promise.all(
    devices.map(async (device, index) => {
      const app = await installApp(device)
      await app.run(async () => {
        await device.clock.advance(index * HOUR)
        hilog.info(0, 'test', 'device %{public}d', index)
      })
    }),
  )
  t.deepEqual(
    devices.map(({ log }) => log.entries().map(({ message, time }) => [message, time])),
    [[['device 0', START]], [['device 1', START + HOUR]]],
  )
})

test('run gives back the result, and killing the app drops its timers', async (t) => {
  const device = await testDevice(t)
  const app = await installApp(device)
  await app.run(() => currentProcess().after(10, () => t.fail('The timer outlived its app.')))
  await app.kill()
  await device.clock.advance(HOUR)
  t.is(await app.run((context) => context.applicationInfo.name), 'com.example.app')
})

test('close removes a temporary folder and keeps a chosen one', async (t) => {
  const devices = [await createDevice(), await createDevice({ dataDir: scratchDir(t) })]
  const app = await installApp(devices[0])
  for (const device of devices) await device.close()
  t.deepEqual(
    devices.map(({ dataDir }) => existsSync(dataDir)),
    [false, true],
  )
  await t.throwsAsync(
    app.run(() => {}),
    { message: /device is closed/ },
  )
})

test('bad options name their cause', async (t) => {
  await t.throwsAsync(createDevice({ timeZone: 'Mars/Olympus' }), {
    message: /Mars.*not a time zone/,
  })
  await t.throwsAsync(createDevice({ timezone: 'UTC' }), { message: /timezone is not known/ })
  const device = await testDevice(t)
  await t.throwsAsync(device.install({ bundleName: '../up' }), { message: /bundleName/ })
  await t.throwsAsync(device.clock.advance(-1), { message: /^ms/ })
})

test('the default device rings on the real clock, then lets Node exit', async (t) => {
  const { stdout, code } = await runScript(
    `import { reminderAgentManager as reminders } from 'ohkits/BackgroundTasksKit'
    import { defaultDevice } from 'ohkits/device'
    defaultDevice().notifications.subscribe(({ title }) => console.log(title))
    const publish = (title, triggerTimeInSeconds) =>
      reminders.publishReminder({ reminderType: 0, title, triggerTimeInSeconds })
    await reminders.cancelReminder(await publish('never', 3600))
    await publish('tea', 1)`,
    { env: { OHKITS_HOME: scratchDir(t) } },
  )
  t.deepEqual([code, stdout], [0, 'tea\n'])
})

test('a listener alone does not keep Node running', async (t) => {
  const { code } = await runScript(
    `import { defaultDevice } from 'ohkits/device'
    defaultDevice().notifications.subscribe(() => {})`,
    { env: { OHKITS_HOME: scratchDir(t) } },
  )
  t.is(code, 0)
})
