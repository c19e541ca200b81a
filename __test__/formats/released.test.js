import { cpSync, readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import test from 'ava'
import { preferences, relationalStore } from 'ohkits/ArkData'
import { AppStorage, PersistentStorage } from 'ohkits/ArkUI'
import { workScheduler } from 'ohkits/BackgroundTasksKit'
import { notificationManager } from 'ohkits/NotificationKit'
import { pushService } from 'ohkits/PushKit'
import { openScheduler } from 'ohkits/scheduler'

import { DAY, HOUR, START, testDevice } from '../support/device.js'
import { needingRedis, startRedis } from '../support/redis.js'
import { scratchDir } from '../support/scratch.js'
import { importKeys } from './redis-keys.js'
import * as samples from './samples.js'

const STORED = path.join(import.meta.dirname, 'stored')

async function checkJobs(t, place) {
  const jobs = await openScheduler(place)
  t.teardown(async () => jobs.close())
  t.deepEqual((await jobs.list()).map(({ id }) => id).sort(), [
    'calendar',
    'due',
    'interval',
    'once',
    'retrying',
  ])
  for (const { id, at, payload } of [...samples.PENDING_JOBS, samples.RETRYING_JOB])
    t.like(await jobs.get(id), { dueAt: at, payload })
  t.like(await jobs.get('calendar'), { dueAt: Date.parse('2028-02-29T07:30+08:00') })
  t.like(await jobs.failed(), [{ id: 'failed', payload: [2], attempts: 1, error: '坏了' }])
  await jobs.cancel('calendar')
  const delivered = new Promise((resolve) => jobs.run(resolve))
  t.like(await delivered, { id: 'due', dueAt: 1000, attempt: 1, payload: 'late' })
}

for (const release of readdirSync(STORED)) {
  const readJson = (name) => JSON.parse(readFileSync(path.join(STORED, release, name), 'utf8'))

  function copyOf(t, name) {
    const copy = path.join(scratchDir(t), name)
    cpSync(path.join(STORED, release, name), copy, { recursive: true })
    return copy
  }

  const onStoredDevice = (body) => async (t) => {
    const device = await testDevice(t, { dataDir: copyOf(t, 'device') })
    await device.battery.set({ level: 10 })
    const app = await device.install(samples.APP)
    await app.run((context) => body(t, { device, context }))
  }

  test(`${release}: a job file opens`, async (t) => checkJobs(t, { path: copyOf(t, 'jobs.db') }))

  needingRedis(test)(`${release}: jobs on Redis open`, async (t) => {
    const redis = await startRedis()
    t.teardown(async () => redis.stop())
    await importKeys(redis.url, readJson('redis.json'))
    await checkJobs(t, { redis: redis.url, queue: samples.QUEUE })
  })

  test(
    `${release}: reminders ring, but for an excluded date`,
    onStoredDevice(async (t, { device }) => {
      await device.clock.advance(5 * DAY)
      t.deepEqual(
        device.notifications.history().map(({ title, postedAt }) => [title, postedAt - START]),
        [
          ['timer', HOUR],
          ['weekly', 23 * HOUR],
          ['calendar', 2 * DAY],
          ['calendar', 4 * DAY],
        ],
      )
    }),
  )

  test(
    `${release}: a persisted work is still waiting`,
    onStoredDevice(async (t) => t.like(await workScheduler.obtainAllWorks(), [samples.WORK])),
  )

  test(
    `${release}: notification settings hold`,
    onStoredDevice(async (t, { device }) => {
      t.true(await notificationManager.isNotificationEnabled())
      t.like(await notificationManager.getSlots(), [{ notificationType: 2 }])
      t.is(device.notifications.badge(samples.BUNDLE_NAME), 3)
    }),
  )

  test(
    `${release}: a push token and its profile hold`,
    onStoredDevice(async (t, { device }) => {
      const { pushToken } = readJson('issued.json')
      t.is(await pushService.getToken(), pushToken)
      const clickAction = { actionType: 0 }
      const notification = { category: 'IM', title: 'a', body: 'b', clickAction, profileId: 'p' }
      await device.push.send({ payload: { notification }, target: { token: [pushToken] } })
      t.like(device.notifications.list(), [{ title: 'a' }])
    }),
  )

  test(
    `${release}: preferences open`,
    onStoredDevice(async (t, { context }) => {
      const settings = await preferences.getPreferences(context, 'settings')
      t.deepEqual({ ...settings.getAllSync() }, samples.PREFERENCES)
    }),
  )

  for (const config of samples.STORES) {
    test(
      `${release}: the store ${config.name} opens`,
      onStoredDevice(async (t, { context }) => {
        const store = await relationalStore.getRdbStore(context, config)
        const rows = await (await store.querySql('SELECT * FROM cells ORDER BY id')).getRows(100)
        t.deepEqual(
          rows.map(({ value }) => value),
          samples.CELLS,
        )
        t.is(store.version, 3)
      }),
    )
  }

  test(
    `${release}: PersistentStorage gives its values back`,
    onStoredDevice((t) => {
      const restore = (key) => {
        PersistentStorage.persistProp(key, 'the default')
        return AppStorage.get(key)
      }
      const { size, name, since, tags, counts, nested } = samples.PERSISTED
      t.deepEqual([restore('size'), restore('name')], [size, name])
      t.is(restore('since').getTime(), since.getTime())
      t.deepEqual([[...restore('tags')], [...restore('counts')]], [[...tags], [...counts]])
      t.is(JSON.stringify(restore('nested')), JSON.stringify(nested))
    }),
  )
}
