import { readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import test from 'ava'
import { reminderAgentManager } from 'ohkits/BackgroundTasksKit'
import { openScheduler } from 'ohkits/scheduler'

import { DAY, HOUR, START, testDevice } from '../support/device.js'
import { scratchDir } from '../support/scratch.js'

const MINUTE = 60_000
const APP = {
  bundleName: 'com.example.app',
  permissions: ['ohos.permission.PUBLISH_AGENT_REMINDER'],
}
const ALARM = { reminderType: 2, hour: 10, minute: 0, daysOfWeek: [1, 2, 3, 4, 5, 6, 7] }

/** A data folder with a daily alarm, due in an hour, for each title. */
async function withAlarms(t, ...titles) {
  const dataDir = scratchDir(t)
  const device = await testDevice(t, { dataDir })
  const app = await device.install(APP)
  device.notifications.setEnabled(APP.bundleName, true)
  const ids = []
  for (const [notificationId, title] of titles.entries())
    ids.push(
      await app.run(async () =>
        reminderAgentManager.publishReminder({ ...ALARM, title, notificationId }),
      ),
    )
  await device.close()
  return { dataDir, ids }
}

const rings = (device) =>
  device.notifications.history().map(({ title, postedAt }) => [title, postedAt - START])
const logOf = (device) =>
  device.log
    .entries()
    .map(({ message }) => message)
    .join('\n')

test('an alarm that is due while the settings are unreadable rings late, and then on time', async (t) => {
  const { dataDir } = await withAlarms(t, 'daily')
  const file = path.join(dataDir, 'system/notifications.json')
  const sound = readFileSync(file)
  writeFileSync(file, '{')
  const device = await testDevice(t, { dataDir })
  await device.clock.advance(HOUR + 29.5 * MINUTE)
  t.regex(logOf(device), /^Reminder 1 could not ring.*notifications\.json is damaged.*$/)
  writeFileSync(file, sound)
  await device.clock.advance(DAY)
  t.deepEqual(rings(device), [
    ['daily', HOUR + 30 * MINUTE],
    ['daily', HOUR + DAY],
  ])
})

for (const [kind, spoil, reason] of [
  ['newer', (payload) => ({ ...payload, format: 3 }), /Reminder 1 has format 3/],
  ['empty', () => null, /Reminder 1 is damaged/],
  ['partial', (payload) => ({ ...payload, request: 7 }), /Reminder 1 is damaged/],
  [
    'misplaced',
    (payload) => ({ ...payload, timeZone: 'Asia/Nowhere' }),
    /Reminder 1 could not ring/,
  ],
]) {
  test(`a reminder that is ${kind} harms no other, and is kept until it is cancelled`, async (t) => {
    const { dataDir, ids } = await withAlarms(t, 'spoilt', 'sound')
    const jobs = await openScheduler({ path: path.join(dataDir, 'jobs/reminders.db') })
    const { id, dueAt, payload } = await jobs.get(String(ids[0]))
    await jobs.add({ id, at: dueAt, payload: spoil(payload), replace: true })
    await jobs.close()

    const device = await testDevice(t, { dataDir })
    const app = await device.install(APP)
    await device.clock.advance(HOUR + 5 * MINUTE)
    t.deepEqual(rings(device), [['sound', HOUR]])
    t.regex(logOf(device), reason)
    await app.run(async () => reminderAgentManager.cancelReminder(ids[0]))
    t.like(await device.reminders.list(), [{ id: ids[1] }])
  })
}
