// The Redis engine under bursts, outages, lost keys, wrong clocks and a change of format.

import { once } from 'node:events'
import ava from 'ava'
import { openScheduler } from 'ohkits/scheduler'

import { startScript } from '../support/process.js'
import { needingRedis, redisFor } from '../support/redis.js'
import { until } from '../support/until.js'

const test = needingRedis(ava)
const LATER = Date.now() + 3_600_000
const KEYS = 'ohkits:ohkits'

const idsOf = (jobs) => jobs.map(({ id }) => id)

async function open(t, server, onError = () => {}) {
  const jobs = await openScheduler({ redis: server.url, onError })
  t.teardown(async () => jobs.close({ graceMs: 0 }))
  return jobs
}

function startSkewed(t, server, skewMs, source) {
  return startScript(
    t,
    `const trueNow = Date.now
    Date.now = () => trueNow() + ${skewMs}
    const { openScheduler } = await import('ohkits/scheduler')
    const jobs = await openScheduler({ redis: '${server.url}' })
    ${source}`,
  )
}

/** Stores jobs and a failure as format 1 has them, though with no alarms. */
async function storeFormat1(server, count) {
  const ids = Array.from({ length: count }, (_, at) => `job-${count - at}`)
  const records = ids.flatMap((id, at) => {
    const job = { id, dueAt: LATER + at, priority: 0 }
    return [id, JSON.stringify({ alarm: `alarm-${at}`, attempts: 0, wakeAt: job.dueAt, job })]
  })
  const failure = { id: 'failed', dueAt: 1, attempts: 1, failedAt: 2, error: 'no luck' }
  await server.call('SET', `${KEYS}:format`, 1)
  await server.call('HSET', `${KEYS}:jobs`, ...records)
  await server.call('HSET', `${KEYS}:failures`, 'failed', JSON.stringify(failure))
  return ids
}

test('none of 5,000 adds at once rejects, though the process then stands still', async (t) => {
  const server = await redisFor(t)
  const adder = startScript(
    t,
    `import { openScheduler } from 'ohkits/scheduler'
    const jobs = await openScheduler({ redis: '${server.url}', onError: console.log })
    const adds = Array.from({ length: 5000 }, () => jobs.add({ at: ${LATER} }))
    setImmediate(() => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 11_000))
    console.log((await Promise.allSettled(adds)).filter(({ reason }) => reason).length)`,
  )
  t.is(await adder.line(/./), '0')
  t.like(await (await open(t, server)).counts(), { pending: 5000 })
})

for (const [fault, mend] of [
  ['kill', 'restart'],
  ['freeze', 'thaw'],
]) {
  test(`calls reject in an outage (${fault}), and work again after it`, async (t) => {
    const server = await redisFor(t)
    const jobs = await open(t, server)
    await server[fault]()
    await t.throwsAsync(jobs.add({ at: 0 }), {
      message: /^Cannot add the job to Redis.*(cannot be reached|does not answer|ECONNREFUSED)/,
    })
    await server[mend]()
    await jobs.add({ id: 'a', at: LATER })
    t.like(await jobs.get('a'), { dueAt: LATER })
  })
}

for (const pattern of ['alarms:*-*', 'alarms:delayed', 'alarms:*', 'jobs:*']) {
  test(`a job runs though the keys ${pattern} were deleted`, async (t) => {
    const server = await redisFor(t)
    const jobs = await open(t, server)
    await jobs.add({ id: 'a', at: 1000 })
    await server.call('DEL', ...(await server.call('KEYS', `${KEYS}:${pattern}`)))
    t.like(await new Promise((resolve) => jobs.run(resolve)), { id: 'a', attempt: 1 })
  })
}

test('jobs are added and run after the server has forgotten its scripts', async (t) => {
  const server = await redisFor(t)
  const jobs = await open(t, server)
  await jobs.add({ at: LATER })
  await server.call('SCRIPT', 'FLUSH')
  await jobs.add({ id: 'a', at: 0 })
  t.like(await new Promise((resolve) => jobs.run(resolve)), { id: 'a' })
})

for (const skewMs of [60_000, -60_000]) {
  test(`a worker whose clock is off by ${skewMs} ms goes by the server's`, async (t) => {
    const server = await redisFor(t)
    const worker = startSkewed(
      t,
      server,
      skewMs,
      `await jobs.add({ at: trueNow() + 1000, retry: { delayMs: 500 } })
      let notBefore
      jobs.run(({ dueAt, attempt }) => {
        console.log(attempt, trueNow() - (notBefore ?? dueAt))
        notBefore = trueNow() + 500
        if (attempt === 1) throw new Error('once more')
      })`,
    )
    await worker.line(/^2 /)
    for (const line of worker.lines) {
      const lateMs = Number(line.split(' ')[1])
      t.true(lateMs >= 0 && lateMs < 50_000, line)
    }
  })

  test(`an adder whose clock is off by ${skewMs} ms goes by the server's`, async (t) => {
    const [server, before] = [await redisFor(t), Date.now()]
    await startSkewed(t, server, skewMs, `console.log(await jobs.add({ every: 1e6 }))`).line(/./)
    const [{ dueAt }] = await (await open(t, server)).list()
    t.true(dueAt >= before + 1e6 && dueAt < before + 1e6 + 50_000)
  })
}

test('a job that a fast worker put off is run on time by another', async (t) => {
  const server = await redisFor(t)
  const jobs = await open(t, server)
  await jobs.add({ id: 'a', at: 1000 })
  const [alarm] = await server.call('ZRANGE', `${KEYS}:alarms:delayed`, 0, 0)
  await server.call('ZADD', `${KEYS}:alarms:delayed`, LATER * 4096, alarm)
  t.like(await new Promise((resolve) => jobs.run(resolve)), { id: 'a' })
})

test('a cancel from elsewhere aborts the handler, even if the id is added again', async (t) => {
  const server = await redisFor(t)
  const [worker, other] = [await open(t, server), await open(t, server)]
  await other.add({ id: 'a', at: 0 })
  let signal
  worker.run(async (job) => once((signal = job.signal), 'abort'))
  await until(() => signal)
  await Promise.all([other.cancel('a'), other.add({ id: 'a', at: LATER })])
  await until(() => signal.aborted)
  t.like(await other.list(), [{ id: 'a', dueAt: LATER }])
})

test('a replacement does not start on one worker while its job runs on another', async (t) => {
  const [server, events] = [await redisFor(t), []]
  const [first, second] = [await open(t, server), await open(t, server)]
  await first.add({ id: 'a', at: 0, payload: 'old' })
  async function handle({ payload }) {
    events.push(`start ${payload}`)
    if (payload === 'old') await until(() => events.includes('start marker'))
    events.push(`end ${payload}`)
  }
  first.run(handle)
  await until(() => events.length > 0)
  await second.add({ id: 'a', at: 0, payload: 'new', replace: true })
  await second.add({ at: 1000, payload: 'marker' })
  second.run(handle)
  await until(() => events.includes('end new'))
  t.deepEqual(
    events.filter((event) => !event.endsWith('marker')),
    ['start old', 'end old', 'start new', 'end new'],
  )
})

const DAMAGE = {
  'cut short': (record) => record.slice(0, -5),
  'with a broken payload': (record) => record.replace('[1]', '[1?'),
  'with a misspelt field': (record) => record.replace('payload', 'paxload'),
  'not UTF-8': (record) => Buffer.from(record.replace('text', 'te\xfft'), 'latin1'),
}

for (const [kind, damage] of Object.entries(DAMAGE)) {
  test(`a record ${kind} is named and set aside, by a list or a worker`, async (t) => {
    const [server, troubles, ran] = [await redisFor(t), [], []]
    const jobs = await open(t, server, ({ message }) => troubles.push(message))
    async function addDamaged(id) {
      await jobs.add({ id, at: 1000, payload: { text: [1] } })
      const record = await server.call('HGET', `${KEYS}:jobs`, id)
      await server.call('HSET', `${KEYS}:jobs`, id, damage(record))
    }
    await addDamaged('listed')
    await jobs.add({ id: 'sound', at: 2000 })
    t.deepEqual(idsOf(await jobs.list({ limit: 1 })), ['sound'])
    await addDamaged('rung')
    jobs.run(({ id }) => ran.push(id))
    await until(() => ran.length > 0)
    t.deepEqual(ran, ['sound'])
    t.like(await jobs.failed(), [{ id: 'listed', dueAt: 1000 }, { id: 'rung' }])
    t.is(troubles[0], 'The stored job "listed" is damaged')
    t.regex(
      JSON.parse(await server.call('HGET', `${KEYS}:failures`, 'rung')).remains,
      /"id":"rung"/,
    )
  })
}

test('a damaged failure is still listed', async (t) => {
  const server = await redisFor(t)
  await storeFormat1(server, 1)
  const jobs = await open(t, server)
  await server.call('HSET', `${KEYS}:failures`, 'failed', '{')
  t.like(await jobs.failed(), [{ failedAt: 2, error: 'The stored job "failed" is damaged' }])
})

test('format 1 is migrated by several schedulers at once', async (t) => {
  const server = await redisFor(t)
  const ids = await storeFormat1(server, 1200)
  for (const jobs of await Promise.all([open(t, server), open(t, server)])) {
    t.deepEqual(idsOf(await jobs.list()), ids)
    t.like(await jobs.failed(), [{ id: 'failed', error: 'no luck' }])
  }
  t.is(await server.call('GET', `${KEYS}:format`), '2')
})

test('a migration that was cut short is finished by the next', async (t) => {
  const server = await redisFor(t)
  const ids = await storeFormat1(server, 20)
  // The migration stops at the failures, whose index cannot be written over a string.
  await server.call('SET', `${KEYS}:failures:order`, 'in the way')
  await t.throwsAsync(open(t, server), { message: /^Cannot open the jobs.*WRONGTYPE/ })
  t.is(await server.call('GET', `${KEYS}:format`), '1')

  await server.call('DEL', `${KEYS}:failures:order`)
  const jobs = await open(t, server)
  t.deepEqual(idsOf(await jobs.list()), ids)
  t.deepEqual(idsOf(await jobs.failed()), ['failed'])
})

test('a newer format is refused, and left as it is', async (t) => {
  const server = await redisFor(t)
  await server.call('SET', `${KEYS}:format`, 3)
  await t.throwsAsync(open(t, server), { message: /format is 3.*Upgrade ohkits/ })
  t.is(await server.call('GET', `${KEYS}:format`), '3')
})
