import test from 'ava'

import { HOUR, MINUTE, SECOND, testDevice } from '../support/device.js'
import { MAIN, writeProject } from '../support/project.js'

const bundleName = 'com.example.app'

/** Launches an app whose page has a button for each action, and shows `this.status`. */
async function launch(t, { imports, actions, files, module }) {
  const buttons = Object.entries(actions).map(
    ([label, body]) => `Button('${label}').onClick(async () => { ${body} })`,
  )
  const page = `${imports}
    @Entry @Component struct Index {
      @State status: string = ''
      build() { Column() { Text(this.status).id('status')\n${buttons.join('\n')} } }
    }`
  const device = await testDevice(t)
  const app = await device.install(
    writeProject(t, { [`${MAIN}/ets/pages/Index.ets`]: page, ...files }, module),
  )
  await app.launch()
  async function click(label) {
    await device.screen.click(label)
    return device.screen.texts()[0]
  }
  const logged = (text) => device.log.entries().filter(({ message }) => message.includes(text))
  return { device, app, click, logged }
}

const UPLOADER = `
  import { preferences } from '@kit.ArkData'
  import { audio } from '@kit.AudioKit'
  import { backgroundTaskManager, WorkSchedulerExtensionAbility } from '@kit.BackgroundTasksKit'
  import { commonEventManager } from '@kit.BasicServicesKit'
  export default class Uploader extends WorkSchedulerExtensionAbility {
    onWorkStart({ workId }) {
      setInterval(() => console.info('chunk of ' + workId), 25000)
      const subscriber = commonEventManager.createSubscriberSync({ events: ['usual.event.SCREEN_OFF'] })
      commonEventManager.subscribe(subscriber, () => console.info('dark in ' + workId))
      try { backgroundTaskManager.requestSuspendDelay('more', () => {}) }
      catch (error) { console.info('no delay: ' + error.name) }
      audio.createAudioCapturer({}).catch((error) => console.info('no sound: ' + error.name))
    }
    async onWorkStop({ workId }) {
      const store = await preferences.getPreferences(this.context, 'uploads')
      await store.put('work' + workId, true)
      await store.flush()
    }
  }`

const uploading = {
  imports: `import { preferences } from '@kit.ArkData'
    import { workScheduler } from '@kit.BackgroundTasksKit'
    const work = (workId) => ({ workId, bundleName: '${bundleName}', abilityName: 'Uploader', isCharging: true })
    const store = () => preferences.getPreferencesSync(getContext(), { name: 'uploads' })`,
  actions: {
    First: 'store(); workScheduler.startWork(work(1))',
    Second: 'workScheduler.startWork(work(2))',
    Stop: 'workScheduler.stopWork(work(2), true)',
    Report: `store().putSync('page', true); store().flushSync()
      this.status = Object.keys(store().getAllSync()).sort().join()`,
  },
  files: { [`${MAIN}/ets/Uploader.ets`]: UPLOADER },
  module: {
    extensionAbilities: [
      { name: 'Uploader', type: 'workScheduler', srcEntry: './ets/Uploader.ets' },
    ],
  },
}

test('deferred work ends at its time-out or when stopped, and the rest of the app goes on', async (t) => {
  const { device, click, logged } = await launch(t, uploading)
  const counts = (text) => [1, 2].map((id) => logged(`${text} ${id}`).length)
  await device.work.setGroup(bundleName, 'exempt')
  await click('First')
  await device.battery.set({ charger: 'usb' })
  await device.clock.advance(90 * SECOND)
  await click('Second')
  await device.clock.advance(MINUTE)
  await device.screenPower.set('off')
  await device.screenPower.set('on')
  t.deepEqual(counts('dark in'), [0, 1])
  await click('Stop')
  await device.clock.advance(HOUR)
  t.deepEqual(counts('chunk of'), [4, 2])
  t.like(device.work.history(), [{ outcome: 'timedOut' }, { outcome: 'stopped' }])
  t.is(await click('Report'), 'page,work1,work2')
})

test('deferred work may not delay suspension or record, and dies with its app', async (t) => {
  const { device, app, click, logged } = await launch(t, uploading)
  await click('First')
  await device.battery.set({ charger: 'ac' })
  t.is(logged('no delay: TypeError').length, 1)
  t.is(logged('no sound: TypeError').length, 1)
  t.is(logged('cannot be used in a WorkSchedulerExtensionAbility').length, 2)
  await app.kill()
  await device.clock.advance(MINUTE)
  t.deepEqual(logged('chunk of'), [])
})

const reminding = {
  imports: `import { reminderAgentManager } from '@kit.BackgroundTasksKit'
    const at = (hour) => ({ year: 2027, month: 3, day: 1, hour, minute: 0 })
    const publish = (title, timing) => reminderAgentManager.publishReminder({
      title, notificationId: title.length, actionButton: [{ title: 'Close', type: 0 }],
      maxScreenWantAgent: { pkgName: '${bundleName}', abilityName: 'EntryAbility' }, ...timing })`,
  actions: {
    Tea: `await publish('Tea', { reminderType: 0, triggerTimeInSeconds: 60 })`,
    Day: `await publish('Wake', { reminderType: 2, hour: 10, minute: 0 })
      await publish('Daily', { reminderType: 2, hour: 10, minute: 0, daysOfWeek: [1, 2] })
      await publish('Review', { reminderType: 1, dateTime: at(10), endDateTime: at(12) })
      await publish('Workshop', { reminderType: 1, dateTime: at(10), endDateTime: at(12) })`,
    Valid: `this.status = (await reminderAgentManager.getValidReminders()).map(({ title }) => title).join()`,
  },
  module: { requestPermissions: [{ name: 'ohos.permission.PUBLISH_AGENT_REMINDER' }] },
}

for (const state of ['on', 'off']) {
  test(`a reminder rings for a dead app, and starts it only in the dark: screen ${state}`, async (t) => {
    const { device, app, click } = await launch(t, reminding)
    device.notifications.setEnabled(bundleName, true)
    await click('Tea')
    await app.kill()
    await device.screenPower.set(state)
    await device.clock.advance(MINUTE)
    t.like(device.notifications.list(), [{ title: 'Tea' }])
    t.is(app.isRunning, state === 'off')
  })
}

test('after ringing, a reminder is valid if it repeats, or until its end or Close', async (t) => {
  const { device, app, click } = await launch(t, reminding)
  device.notifications.setEnabled(bundleName, true)
  await click('Tea')
  await click('Day')
  await device.clock.advance(HOUR)
  t.is(await click('Valid'), 'Daily,Review,Workshop')
  await device.notifications.press('Review', 'Close')
  await device.reboot()
  await app.launch()
  t.is(await click('Valid'), 'Daily,Workshop')
  await device.clock.advance(2 * HOUR)
  t.is(await click('Valid'), 'Daily')
  t.deepEqual(device.notifications.list(), [])
})

test('an app asks to notify, then updates and withdraws a notification', async (t) => {
  const { device, click } = await launch(t, {
    imports: `import { notificationManager } from '@kit.NotificationKit'
      const show = (text) => notificationManager.publish({
        id: 4, content: { notificationContentType: 0, normal: { title: 'Parcel', text } } })`,
    actions: {
      Ask: 'await notificationManager.requestEnableNotification(getContext())',
      Ship: `await show('Shipped').catch(({ code }) => { this.status = 'Error ' + code })`,
      Deliver: `await show('Delivered')`,
      Clear: 'await notificationManager.cancel(4)',
    },
  })
  const shown = () => device.notifications.list().map(({ text }) => text)
  t.is(await click('Ship'), 'Error 1600004')
  await click('Ask')
  await device.dialogs.answer('允许')
  await click('Ship')
  t.deepEqual(shown(), ['Shipped'])
  await click('Deliver')
  t.deepEqual(shown(), ['Delivered'])
  await click('Clear')
  t.deepEqual(shown(), [])
})

test('a preference outlives a reboot once it is flushed, and not before', async (t) => {
  const { device, app, click } = await launch(t, {
    imports: `import { preferences } from '@kit.ArkData'
      const store = () => preferences.getPreferences(getContext(), 'player')`,
    actions: {
      Louder: `const s = await store(); await s.put('volume', (await s.get('volume', 5)) + 1)`,
      Save: 'await (await store()).flush()',
      Show: `this.status = 'Volume ' + (await (await store()).get('volume', 5))`,
    },
  })
  for (const label of ['Louder', 'Save', 'Louder']) await click(label)
  t.is(await click('Show'), 'Volume 7')
  await device.reboot()
  await app.launch()
  t.is(await click('Show'), 'Volume 6')
})
