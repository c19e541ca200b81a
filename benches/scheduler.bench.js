import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { Queue, Worker } from 'bullmq'
import { Redis } from 'ioredis'
import { openScheduler } from 'ohkits/scheduler'

import { DURABLE, hasRedis, startRedis } from '../__test__/support/redis.js'
import { compare, timed } from './harness.js'

const HOUR = 3_600_000
const payload = { user: 12345, text: '明天下午三点开会' }
const dir = mkdtempSync(path.join(tmpdir(), 'ohkits-bench-'))
let serial = 0

async function addMany({ add }, count, inFlight, dueAt = () => Date.now() + HOUR) {
  let next = 0
  const lane = async () => {
    while (next < count) await add(`job-${next}`, dueAt(next++))
  }
  await Promise.all(Array.from({ length: inFlight }, lane))
}

async function ohkits(place = { path: path.join(dir, `${serial++}.db`) }) {
  const jobs = await openScheduler(place)
  return {
    add: async (id, at) => jobs.add({ id, at, payload }),
    run: (handle, concurrency) => jobs.run(({ dueAt }) => handle(dueAt), { concurrency }),
    onCompleted: (listener) => jobs.on('completed', listener),
    close: async () => jobs.close(),
  }
}

async function bullmq({ host, port }) {
  const [name, connection] = [`queue-${serial++}`, { host, port }]
  const queue = new Queue(name, { connection })
  await queue.waitUntilReady()
  let worker
  return {
    add: async (jobId, at) =>
      queue.add(
        '',
        { ...payload, at },
        { jobId, delay: Math.max(0, at - Date.now()), removeOnComplete: true },
      ),
    run: (handle, concurrency) =>
      (worker = new Worker(name, ({ data }) => handle(data.at), { connection, concurrency })),
    onCompleted: (listener) => worker.on('completed', listener),
    async close() {
      await worker?.close()
      await queue.close()
    },
  }
}

async function p99Lateness(queue) {
  const [count, spanMs, start, late] = [10_000, 5000, Date.now() + 3000, []]
  await addMany(queue, count, 1000, (index) => start + Math.floor((index * spanMs) / count))
  await new Promise((resolve) =>
    queue.run((dueAt) => late.push(Date.now() - dueAt) === count && resolve(), 100),
  )
  return late.sort((a, b) => a - b)[count * 0.99]
}

const adding = (count, inFlight) => async (queue) =>
  timed(async () => addMany(queue, count, inFlight))()

/** Until the last outcome is stored. */
const draining = (count, concurrency) => async (queue) => {
  await addMany(queue, count, 1000, () => Date.now())
  let left = count
  return timed(async () => {
    queue.run(() => {}, concurrency)
    await new Promise((resolve) => queue.onCompleted(() => --left === 0 && resolve()))
  })()
}

async function againstBullMQ() {
  const server = await startRedis(DURABLE)
  const admin = new Redis(server.url)
  const onRedis = async () => ohkits({ redis: server.url, queue: `queue-${serial++}` })
  const trial = (open, measure) => async () => {
    await admin.flushall()
    const queue = await open()
    return measure(queue).finally(() => queue.close())
  }
  for (const [title, open, measure, rounds] of [
    ['20,000 durable adds, 1,000 in flight', ohkits, adding(20_000, 1000), 5],
    ['2,000 durable adds, one by one', ohkits, adding(2000, 1), 5],
    ['draining 20,000 due jobs, 100 at once', ohkits, draining(20_000, 100), 3],
    ['p99 lateness of 10,000 jobs due over 5 s', ohkits, p99Lateness, 3],
    ['on Redis, 5,000 durable adds, 1,000 in flight', onRedis, adding(5000, 1000), 3],
    ['on Redis, draining 5,000 due jobs, 100 at once', onRedis, draining(5000, 100), 3],
  ]) {
    await compare(title, {
      ours: trial(open, measure),
      peer: trial(async () => bullmq(server), measure),
      peerName: 'BullMQ',
      rounds,
    })
  }
  await admin.quit()
  await server.stop()
}

async function reopening(count) {
  const file = path.join(dir, `pending-${count}.db`)
  const queue = await ohkits({ path: file })
  await addMany(queue, count, 10_000)
  await queue.close()
  return timed(async () => (await ohkits({ path: file })).close())
}

try {
  if (hasRedis) await againstBullMQ()
  else console.log('redis-server is not installed, so BullMQ is skipped.')
  await compare('growth of reopening, from 100,000 jobs', {
    ours: await reopening(100_000),
    peer: await reopening(1_000_000),
    peerName: 'with 1,000,000',
    rounds: 5,
  })
} finally {
  rmSync(dir, { recursive: true })
}
