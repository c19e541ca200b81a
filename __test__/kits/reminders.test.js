import test from 'ava'
import { reminderAgentManager } from 'ohkits/BackgroundTasksKit'
import { notificationManager } from 'ohkits/NotificationKit'

import { DAY, failureCode, HOUR, inApp, START } from '../support/device.js'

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
