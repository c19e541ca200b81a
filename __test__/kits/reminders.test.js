import test from 'ava'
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
