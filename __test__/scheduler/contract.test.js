// What a scheduler promises, on both engines.

import { setTimeout as sleep } from 'node:timers/promises'
import test from 'ava'
import { openScheduler } from 'ohkits/scheduler'

import { startScript } from '../support/process.js'
import { DURABLE, needingRedis, startRedis } from '../support/redis.js'
import { publishReminderAndDie } from '../support/reminders.js'
import { contract, LATER } from '../support/scheduler.js'
import { scratchDir } from '../support/scratch.js'
import { until } from '../support/until.js'

contract('jobs outlive a close, and are listed soonest first', async (t, _, open) => {
  const jobs = await open()
  await jobs.add({ id: 'b', at: LATER + 1, payload: { text: "'); DROP TABLE jobs; 😀" } })
  await jobs.add({ id: 'a', at: new Date(LATER) })
  await jobs.close()
  t.deepEqual(await (await open()).list(), [
    { id: 'a', dueAt: LATER, payload: undefined },
    { id: 'b', dueAt: LATER + 1, payload: { text: "'); DROP TABLE jobs; 😀" } },
  ])
})

contract('adding an id again changes nothing, unless it replaces', async (t, _, open) => {
  const jobs = await open()
  await Promise.all([1, 2].map((payload) => jobs.add({ id: 'a', at: LATER, payload })))
  t.like(await jobs.list(), [{ payload: 1 }])
  await jobs.add({ id: 'a', at: LATER, payload: 3, replace: true })
  t.deepEqual(
    (await jobs.list()).map(({ payload }) => payload),
    [3],
  )
})

contract('a job runs once and never early, and a cancelled one never', async (t, _, open) => {
  const [jobs, ran] = [await open(), []]
  await jobs.add({ id: 'cancelled', at: Date.now() + 100 })
  t.deepEqual([await jobs.cancel('cancelled'), await jobs.cancel('cancelled')], [true, false])
  await jobs.add({ id: 'kept', at: Date.now() + 300 })
  jobs.run(({ id, dueAt, attempt }) => ran.push([id, attempt, Date.now() >= dueAt]))
  await until(async () => (await jobs.list()).length === 0)
  t.deepEqual(ran, [['kept', 1, true]])
})

contract('of jobs due together, the higher priority goes first', async (t, _, open) => {
  const [jobs, ran, at] = [await open(), [], Date.now() - 1]
  for (const priority of [1, 200, 7]) await jobs.add({ id: `p${priority}`, at, priority })
  jobs.run(({ id }) => ran.push(id))
  await until(() => ran.length === 3)
  t.deepEqual(ran, ['p200', 'p7', 'p1'])
})

contract('a job that keeps failing is retried, and then listed', async (t, _, open) => {
  const [jobs, attempts] = [await open(), []]
  await jobs.add({ id: 'a', at: 0, retry: { attempts: 3, delayMs: 10 } })
  jobs.run(({ attempt }) => {
    attempts.push(attempt)
    throw new Error('no luck')
  })
  await until(async () => (await jobs.failed()).length > 0)
  t.deepEqual(attempts, [1, 2, 3])
  t.like(await jobs.failed(), [{ id: 'a', attempts: 3, error: 'no luck' }])
  t.deepEqual(await jobs.list(), [])
})

contract('an interval keeps its phase', async (t, _, open) => {
  const [jobs, due] = [await open(), []]
  await jobs.add({ every: 50 })
  jobs.run(({ dueAt }) => due.push(dueAt))
  await until(() => due.length >= 3)
  t.true(due.every((time, at) => (time - due[0]) % 50 === 0 && (at === 0 || time > due[at - 1])))
})

contract('no more handlers run at once than the concurrency', async (t, _, open) => {
  const jobs = await open()
  let [running, most, done] = [0, 0, 0]
  await Promise.all(Array.from({ length: 9 }, () => jobs.add({ at: 0 })))
  const handle = async () => {
    most = Math.max(most, ++running)
    await until(() => most === 3)
    await sleep(10)
    running--
    done++
  }
  jobs.run(handle, { concurrency: 3 })
  await until(() => done === 9)
  t.is(most, 3)
})

contract('a cron job is due when its expression says, and repeats', async (t, _, open) => {
  const jobs = await open()
  await jobs.add({ id: 'monthly', cron: '0 12 L * *', timeZone: 'Asia/Shanghai' })
  const { dueAt } = await jobs.get('monthly')
  t.regex(new Date(dueAt + 86_400_000).toISOString(), /-01T04:00:00.000Z$/)
  await jobs.cancel('monthly')
  await jobs.add({ cron: '* * * * * *' })
  await jobs.close()
  const due = []
  ;(await open()).run((job) => due.push(job.dueAt))
  await until(() => due.length >= 2)
  t.true(due[1] > due[0] && due.every((time) => time % 1000 === 0))
})

contract('replacing a repeating job keeps a missed run, unless it changed', async (t, _, open) => {
  const request = { id: 'a', cron: '* * * * * *', payload: 1, timeoutMs: 50, replace: true }
  const before = await open()
  await before.add(request)
  const { dueAt } = await before.get('a')
  await before.close()
  await until(() => Date.now() > dueAt)
  const jobs = await open()
  await jobs.add(request)
  t.like(await jobs.get('a'), { dueAt })
  await jobs.add({ ...request, payload: 2 })
  t.true((await jobs.get('a')).dueAt > dueAt)
})

contract('replacing an interval with another start moves it', async (t, _, open) => {
  const jobs = await open()
  for (const at of [LATER, LATER + 1]) await jobs.add({ id: 'a', at, every: 10, replace: true })
  t.like(await jobs.get('a'), { dueAt: LATER + 1 })
})

needingRedis(test)('Redis: jobs and their worker outlive a crash of the server', async (t) => {
  const server = await startRedis(DURABLE)
  t.teardown(server.stop)
  const jobs = await openScheduler({ redis: server.url, onError: () => {} })
  t.teardown(async () => jobs.close())
  await jobs.add({ id: 'a', at: Date.now() + 1500 })
  const ran = new Promise((resolve) => jobs.run(resolve))
  await server.restart()
  t.like(await ran, { id: 'a' })
})

needingRedis(test)("Redis: a service's default device keeps its reminders there", async (t) => {
  const server = await startRedis(DURABLE)
  t.teardown(server.stop)
  const env = { ...process.env, OHKITS_REDIS_URL: server.url, OHKITS_HOME: scratchDir(t) }
  await publishReminderAndDie(t, env)
  const ringer = startScript(
    t,
    `import { defaultDevice } from 'ohkits/device'
    defaultDevice().notifications.subscribe(({ title }) => console.log(title))`,
    { env: { ...env, OHKITS_HOME: scratchDir(t) } },
  )
  t.is(await ringer.line(/./), 'tea')
})
