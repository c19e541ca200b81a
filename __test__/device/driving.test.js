import { setTimeout as sleep } from 'node:timers/promises'

import test from 'ava'
import { AppServiceExtensionAbility } from 'ohkits/AbilityKit'
import { systemDateTime, systemTime } from 'ohkits/BasicServicesKit'
import { Driver, ON } from 'ohkits/TestKit'

import { DialogService } from '../../dist/device/dialogs.js'
import { currentProcess } from '../../dist/device/current.js'
import { VirtualClock } from '../../dist/timers/virtual-clock.js'
import { inApp, installApp, MINUTE, START, testDevice } from '../support/device.js'

test('work that never ends does not stop time for ever', async (t) => {
  const clock = new VirtualClock(0, 20)
  void clock.flow(new Promise(() => {}))
  await clock.advance(60 * MINUTE)
  t.is(clock.now(), 60 * MINUTE)
})

test('nor does an endless chain of it', async (t) => {
  const clock = new VirtualClock(0, 20)
  const chain = (async () => {
    while (clock.now() === 0) await clock.flow(sleep(1))
  })()
  await clock.advance(MINUTE)
  await chain
  t.is(clock.now(), MINUTE)
})

test(
  'an answer waits for a dialog that follows some I/O',
  inApp({}, async (t, { device }) => {
    const asker = currentProcess()
    const { clock } = asker.device
    const dialog = { title: 'Sure?', text: '', buttons: ['Yes'] }
    const asked = clock.hold(
      sleep(20).then(async () => asker.device.service(DialogService).ask(asker, dialog)),
    )
    await device.dialogs.answer('Yes')
    t.is(await asked, 'Yes')
    await t.throwsAsync(device.dialogs.answer('Yes'), { message: /Open: none/ })
  }),
)

test(
  'the older forms of time follow the clock, and a unit that is no boolean is ignored',
  inApp({}, async (t, { device }) => {
    await device.clock.advance(MINUTE)
    for (const time of [systemDateTime, systemTime]) {
      t.is((await time.getDate()).getTime(), START + MINUTE)
      t.is(await time.getCurrentTime('yes'), START + MINUTE)
      t.is(await time.getRealTime(), MINUTE)
      t.is(await time.getRealActiveTime(true), MINUTE * 1e6)
    }
    t.throws(() => systemDateTime.getUptime(2), { code: 401 })
  }),
)

test(
  "a call of the driver's waits for another thread, though time would flow for the test runner",
  inApp({}, async (t) => {
    const { clock } = currentProcess().device
    let isDone = false
    void clock.flow(sleep(50).then(() => (isDone = true)))
    const runner = clock.idle(MINUTE)
    await Driver.create().findComponent(ON.text('anything'))
    t.deepEqual([isDone, clock.uptime()], [true, 0])
    await runner
  }),
)

test('a service is listed for as long as it runs', async (t) => {
  const device = await testDevice(t, { deviceType: '2in1' })
  const want = { bundleName: 'com.example.sync', abilityName: 'Sync' }
  const app = await installApp(device, {
    bundleName: want.bundleName,
    permissions: ['SUPPORT_APP_SERVICE_EXTENSION'],
    extensionAbilities: [
      { name: 'Sync', type: 'appService', entry: class extends AppServiceExtensionAbility {} },
    ],
  })
  const services = () => device.abilities.list().filter(({ state }) => state === 'running')
  await app.run((context) => context.startAppServiceExtensionAbility(want))
  t.deepEqual(services(), [{ ...want, state: 'running', label: '' }])
  await app.run((context) => context.stopAppServiceExtensionAbility(want))
  t.deepEqual(services(), [])
})
