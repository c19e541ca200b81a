import test from 'ava'
import { UIAbility } from 'ohkits/AbilityKit'
import { reminderAgentManager } from 'ohkits/BackgroundTasksKit'
import { notificationManager } from 'ohkits/NotificationKit'

import {
  DAY,
  failureCode,
  HOUR,
  inApp,
  installApp,
  MINUTE,
  START,
  testDevice,
} from '../support/device.js'
import { runScript } from '../support/process.js'
import { publishReminderAndDie } from '../support/reminders.js'
import { scratchDir } from '../support/scratch.js'

const allowed = { permissions: ['PUBLISH_AGENT_REMINDER'] }
const timer = { reminderType: 0, triggerTimeInSeconds: 3600 }
const dateTime = { year: 2027, month: 3, day: 3, hour: 9, minute: 0 }

for (const [name, request, offsets] of [
  ['a timer', timer, [HOUR]],
  ['an alarm', { reminderType: 2, hour: 8, minute: 0 }, [23 * HOUR]],
  ['a weekly alarm', { reminderType: 2, hour: 9, minute: 0, daysOfWeek: [2] }, [DAY, 8 * DAY]],
  ['a calendar reminder', { reminderType: 1, dateTime }, [2 * DAY]],
]) {
  test(
    `${name} rings on time after its app is killed`,
    inApp(allowed, async (t, { device, app }) => {
      await reminderAgentManager.publishReminder({ ...request, title: name })
      await app.kill()
      await device.clock.advance(10 * DAY)
      t.deepEqual(
        device.notifications.history().map(({ postedAt }) => postedAt - START),
        offsets,
      )
    }),
  )
}

test(
  'publishing needs the permission',
  inApp({}, async (t) => {
    t.is(await failureCode(async () => reminderAgentManager.publishReminder(timer)), 201)
  }),
)

test(
  'a notification replaces the one with its id',
  inApp({}, async (t, { device }) => {
    for (const text of ['old', 'new']) {
      await notificationManager.publish({
        id: 1,
        content: { notificationContentType: 0, normal: { title: 'T', text } },
      })
    }
    t.like(device.notifications.list(), [{ id: 1, text: 'new' }])
    t.is(device.notifications.history().length, 2)
  }),
)

const publish = async (request) => reminderAgentManager.publishReminder({ title: 'T', ...request })
const ringTimes = (device) => device.notifications.history().map(({ postedAt }) => postedAt - START)
const alarm = { reminderType: 2, hour: 10, minute: 0 }

test(
  'an alarm outlives a reboot, and follows the time zone',
  inApp(allowed, async (t, { device }) => {
    await publish(alarm)
    await device.reboot()
    await device.setTimeZone('Asia/Bangkok')
    await device.clock.advance(DAY)
    t.deepEqual(ringTimes(device), [2 * HOUR])
  }),
)

test(
  'setting the clock does not change a countdown',
  inApp(allowed, async (t, { device }) => {
    await publish(timer)
    await device.clock.set(START + DAY)
    await device.clock.advance(DAY)
    t.deepEqual(ringTimes(device), [DAY + HOUR])
  }),
)

test(
  'an alarm rings again until it is closed',
  inApp(allowed, async (t, { device }) => {
    await publish({
      ...alarm,
      snoozeTimes: 5,
      timeInterval: 600,
      actionButton: [{ title: '关闭', type: 0 }],
    })
    await device.clock.advance(HOUR + 10 * MINUTE)
    await device.notifications.press('T', '关闭')
    await device.clock.advance(DAY)
    t.deepEqual(ringTimes(device), [HOUR, HOUR + 10 * MINUTE])
  }),
)

test(
  'an excluded date is skipped',
  inApp(allowed, async (t, { device }) => {
    const id = await publish({ reminderType: 1, dateTime, daysOfWeek: [3] })
    await reminderAgentManager.addExcludeDate(id, new Date(START + 2 * DAY))
    await device.clock.advance(10 * DAY)
    t.deepEqual(ringTimes(device), [9 * DAY])
  }),
)

test(
  'an app has up to 30 reminders',
  inApp(allowed, async (t) => {
    await Promise.all(Array.from({ length: 30 }, async () => publish(timer)))
    t.is(await failureCode(async () => publish(timer)), 1700002)
  }),
)

test("a service's reminder outlives kill -9", async (t) => {
  const env = { ...process.env, OHKITS_HOME: scratchDir(t) }
  await publishReminderAndDie(t, env)
  const rung = await runScript(
    `import { defaultDevice } from 'ohkits/device'
    const device = defaultDevice()
    console.log((await new Promise((resolve) => device.notifications.subscribe(resolve))).title)
    await device.close()`,
    { env },
  )
  t.like(rung, { code: 0, stdout: 'tea\n' })
})

test('a system app has up to 10,000 reminders, and a device 12,000', async (t) => {
  const device = await testDevice(t)
  for (const [bundleName, room] of [
    ['com.example.first', 10_000],
    ['com.example.second', 2000],
  ]) {
    const app = await installApp(device, { ...allowed, bundleName, isSystem: true })
    await app.run(async () => {
      await Promise.all(Array.from({ length: room }, async () => publish(timer)))
      t.is(await failureCode(async () => publish(timer)), 1700002)
    })
  }
})

const validIds = async () =>
  (await reminderAgentManager.getAllValidReminders()).map(({ reminderId }) => reminderId)

test(
  'an app updates and cancels its own reminders alone',
  inApp(allowed, async (t, { device, app }) => {
    const other = await installApp(device, { ...allowed, bundleName: 'com.example.other' })
    const foreign = await other.run(async () => publish(timer))
    const [first, second] = [await publish(timer), await publish(timer)]
    await reminderAgentManager.updateReminder(second, { ...alarm, hour: 11 })
    await reminderAgentManager.cancelReminder(first)
    t.like(await device.reminders.list(app.bundleName), [{ id: second, dueAt: START + 2 * HOUR }])
    t.like(await reminderAgentManager.getValidReminders(), [{ hour: 11 }])

    for (const id of [first, foreign]) {
      await t.throwsAsync(reminderAgentManager.cancelReminder(id), { code: 1700003 })
      await t.throwsAsync(reminderAgentManager.updateReminder(id, timer), { code: 1700003 })
    }
    await reminderAgentManager.cancelAllReminders()
    t.deepEqual(await validIds(), [])
    t.deepEqual(await other.run(validIds), [foreign])
  }),
)

test(
  'the snooze button brings an alarm back after its interval',
  inApp(allowed, async (t, { device }) => {
    await publish({
      ...alarm,
      timeInterval: 600,
      snoozeContent: 'later',
      actionButton: [{ title: '延迟', type: 1 }],
    })
    await device.clock.advance(HOUR + MINUTE)
    await device.notifications.press('T', '延迟')
    t.like(device.notifications.list(), [{ text: 'later' }])
    await device.clock.advance(DAY)
    t.deepEqual(ringTimes(device), [HOUR, HOUR + 11 * MINUTE])
  }),
)

test(
  'closing a reminder cancels the rest of its group',
  inApp(allowed, async (t, { device }) => {
    await publish({ ...alarm, groupId: 'wake', actionButton: [{ title: '关闭', type: 0 }] })
    await publish({ ...alarm, groupId: 'wake', hour: 11 })
    await publish({ ...alarm, hour: 12 })
    await device.clock.advance(HOUR)
    await device.notifications.press('T', '关闭')
    await device.clock.advance(DAY)
    t.deepEqual(ringTimes(device), [HOUR, 3 * HOUR])
  }),
)

test('a tap on a reminder opens its ability', async (t) => {
  const [device, opened] = [await testDevice(t), []]
  class Main extends UIAbility {
    onCreate = (want) => opened.push(want.parameters.note)
  }
  const app = await installApp(device, { ...allowed, abilities: [{ name: 'Main', entry: Main }] })
  const wantAgent = { pkgName: app.bundleName, abilityName: 'Main', parameters: { note: 7 } }
  await app.run(async () => publish({ ...alarm, wantAgent }))
  await app.kill()
  await device.clock.advance(HOUR)
  await device.notifications.tap('T')
  t.deepEqual([opened, device.notifications.list()], [[7], []])
})

test(
  'excluded dates are read back and deleted',
  inApp(allowed, async (t) => {
    const id = await publish({ reminderType: 1, dateTime, daysOfWeek: [3] })
    await reminderAgentManager.addExcludeDate(id, new Date('2027-03-10T15:00+08:00'))
    t.deepEqual(await reminderAgentManager.getExcludeDates(id), [
      new Date('2027-03-10T00:00+08:00'),
    ])
    await reminderAgentManager.deleteExcludeDates(id)
    t.deepEqual(await reminderAgentManager.getExcludeDates(id), [])
    await t.throwsAsync(reminderAgentManager.getExcludeDates(id + 1), { code: 1700003 })
  }),
)

test(
  'with notifications off, a reminder is neither published nor shown',
  inApp(allowed, async (t, { device, app }) => {
    await publish(alarm)
    device.notifications.setEnabled(app.bundleName, false)
    await t.throwsAsync(publish(alarm), { code: 1700001 })
    await device.clock.advance(DAY)
    t.deepEqual(ringTimes(device), [])
  }),
)
