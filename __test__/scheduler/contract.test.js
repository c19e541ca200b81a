// What a scheduler promises, on both engines.

import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import test from 'ava'
import { openScheduler } from 'ohkits/scheduler'

import { runCli, startScript } from '../support/process.js'
import { DURABLE, needingRedis, startRedis } from '../support/redis.js'
import { publishReminderAndDie } from '../support/reminders.js'
import { scratchDir } from '../support/scratch.js'
import { until } from '../support/until.js'

const LATER = Date.now() + 3_600_000

const ENGINES = {
  SQLite: [test, (t) => ({ path: path.join(scratchDir(t), 'jobs.db') })],
  Redis: [
    needingRedis(test),
    async (t) => {
      const server = await startRedis(DURABLE)
      t.teardown(server.stop)
      return { redis: server.url }
    },
  ],
}

const idsOf = (jobs) => jobs.map(({ id }) => id)
const opening = (place) => `import { openScheduler } from 'ohkits/scheduler'
  const jobs = await openScheduler(${JSON.stringify(place)})\n`

for (const [engine, [declare, prepare]] of Object.entries(ENGINES)) {
  const contract = (title, body) =>
    declare(`${engine}: ${title}`, async (t) => {
      const place = await prepare(t)
      await body(t, place, async () => {
        const jobs = await openScheduler(place)
        t.teardown(async () => jobs.close({ graceMs: 0 }))
        return jobs
      })
    })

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

  contract('kill -9 during adds loses no job that was acknowledged', async (t, place, open) => {
    const adder = startScript(
      t,
      `${opening(place)}
      for (let lane = 0; lane < 20; lane++) (async () => { for (let n = 0; ; n++) console.log(await jobs.add({ id: lane + '-' + n, at: ${LATER} })) })()`,
    )
    await adder.line(/^0-20$/)
    await adder.kill()
    const kept = new Set(idsOf(await (await open()).list()))
    t.deepEqual(
      adder.lines.filter((id) => !kept.has(id)),
      [],
    )
  })

  contract(
    'a job whose worker is killed in its handler goes to the next',
    async (t, place, open) => {
      const worker = startScript(
        t,
        `${opening(place)}
      await jobs.add({ id: 'a', at: 0 })
      jobs.run(() => new Promise(() => { console.log('handling'); setInterval(() => {}, 1000) }))`,
      )
      await worker.line(/handling/)
      await worker.kill()
      const jobs = await open()
      t.like(await new Promise((resolve) => jobs.run(resolve)), { id: 'a' })
    },
  )

  contract('the command lists and cancels', async (t, place, open) => {
    const [jobs, where] = [await open(), place.path ?? place.redis]
    await jobs.add({ id: 'a', at: LATER, payload: '提醒' })
    t.is((await runCli(['jobs', where])).stdout, `${new Date(LATER).toISOString()}\ta\t"提醒"\n`)
    await jobs.close()
    t.like(await runCli(['jobs', 'cancel', where, 'a', 'b']), {
      code: 1,
      stderr: 'ohkits: no such job: b\n',
    })
    t.is((await runCli(['jobs', where])).stdout, '')
  })
}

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
