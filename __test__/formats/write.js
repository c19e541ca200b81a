// Stores the samples in every format: `node __test__/formats/write.js DIR`. Run it when a release changes a format.

import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { preferences, relationalStore } from 'ohkits/ArkData'
import { PersistentStorage } from 'ohkits/ArkUI'
import { reminderAgentManager, workScheduler } from 'ohkits/BackgroundTasksKit'
import { notificationManager } from 'ohkits/NotificationKit'
import { pushCommon, pushService } from 'ohkits/PushKit'
import { openScheduler } from 'ohkits/scheduler'
import { createDevice } from 'ohkits/testing'

import { START } from '../support/device.js'
import { startRedis } from '../support/redis.js'
import { exportKeys } from './redis-keys.js'
import * as samples from './samples.js'

const dir = path.resolve(process.argv[2])
const writeJson = (name, value) =>
  writeFileSync(path.join(dir, name), `${JSON.stringify(value, null, 2)}\n`)

async function writeJobs(place) {
  const failing = await openScheduler(place)
  await failing.add(samples.RETRYING_JOB)
  await failing.add(samples.FAILED_JOB)
  let attempts = 0
  failing.run(() => {
    attempts++
    throw new Error('坏了')
  })
  while (attempts < 2) await sleep(10)
  await failing.close()

  const jobs = await openScheduler(place)
  for (const job of [...samples.PENDING_JOBS, samples.CALENDAR_JOB, samples.DUE_JOB])
    await jobs.add(job)
  await jobs.close()
}

async function writeAppData(context) {
  const settings = await preferences.getPreferences(context, 'settings')
  for (const [key, value] of Object.entries(samples.PREFERENCES)) settings.putSync(key, value)
  await settings.flush()

  for (const config of samples.STORES) {
    const store = await relationalStore.getRdbStore(context, config)
    await store.executeSql('CREATE TABLE cells (id INTEGER PRIMARY KEY, value)')
    for (const value of samples.CELLS) await store.insert('cells', { value })
    store.version = 3
    await store.close()
  }

  for (const [key, value] of Object.entries(samples.PERSISTED))
    PersistentStorage.persistProp(key, value)
}

async function writeSystemData() {
  const ids = []
  for (const request of samples.REMINDERS)
    ids.push(await reminderAgentManager.publishReminder(request))
  await reminderAgentManager.addExcludeDate(ids.at(-1), samples.EXCLUDED_DATE)
  workScheduler.startWork(samples.WORK)
  await notificationManager.addSlot(notificationManager.SlotType.SERVICE_INFORMATION)
  await notificationManager.setBadgeNumber(3)
  await pushService.bindAppProfileId(
    pushCommon.AppProfileType.PROFILE_TYPE_APPLICATION_ACCOUNT,
    'p',
  )
  writeJson('issued.json', { pushToken: await pushService.getToken() })
}

mkdirSync(dir, { recursive: true })
await writeJobs({ path: path.join(dir, 'jobs.db') })
rmSync(path.join(dir, 'jobs.db-lock'), { force: true })

const redis = await startRedis()
await writeJobs({ redis: redis.url, queue: samples.QUEUE })
writeJson('redis.json', await exportKeys(redis.url))
await redis.stop()

const device = await createDevice({ now: START, dataDir: path.join(dir, 'device') })
await device.battery.set({ level: 10 })
const app = await device.install(samples.APP)
device.notifications.setEnabled(app.bundleName, true)
await app.run(writeAppData)
await app.run(writeSystemData)
await device.close()
rmSync(path.join(dir, 'device/jobs/reminders.db-lock'), { force: true })
