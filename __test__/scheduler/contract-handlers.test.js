// What a scheduler promises to and about handlers, on both engines.

import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'

import { contract, fail, idsOf, LATER, never } from '../support/scheduler.js'
import { until } from '../support/until.js'

const drained = async (jobs) => until(async () => (await jobs.list()).length === 0)

contract('a handler gets plain data, and a signal beside it', async (t, _, open) => {
  const jobs = await open()
  await jobs.add({ id: 'a', at: 5, payload: [1] })
  const job = await new Promise((resolve) => jobs.run(resolve))
  t.deepEqual(job, { id: 'a', dueAt: 5, payload: [1], attempt: 1 })
  await jobs.close()
  t.false(job.signal.aborted)
})

contract('a time-out fails the attempt, aborts it and frees its slot', async (t, _, open) => {
  const before = await open()
  await before.add({ id: 'hangs', at: 0, timeoutMs: 20, retry: { attempts: 2, delayMs: 0 } })
  await before.add({ id: 'next', at: 1 })
  await before.close()
  const jobs = await open()
  const signals = []
  jobs.run(async ({ id, signal }) => id === 'hangs' && signals.push(signal) && never())
  await drained(jobs)
  t.deepEqual(
    signals.map(({ reason }) => reason.name),
    ['TimeoutError', 'TimeoutError'],
  )
  t.deepEqual(
    (await jobs.failed()).map(({ id, error }) => [id, error]),
    [['hangs', 'The job timed out after 20 ms']],
  )
})

contract(
  'cancel aborts the signal, and what the handler then throws is ignored',
  async (t, _, open) => {
    const jobs = await open()
    const signals = []
    await jobs.add({ id: 'a', at: 0, retry: { attempts: 1 } })
    jobs.run(async ({ signal }) => {
      signals.push(signal)
      await once(signal, 'abort')
      signal.throwIfAborted()
    })
    await until(() => signals.length === 1)
    t.deepEqual(await jobs.counts(), { pending: 0, running: 1, failed: 0 })
    t.true(await jobs.cancel('a'))
    t.like(signals[0].reason, { name: 'AbortError', message: 'The job was cancelled' })
    await jobs.close()
    t.deepEqual(await (await open()).counts(), { pending: 0, running: 0, failed: 0 })
  },
)

contract('a job that is replaced while it runs waits for that run', async (t, _, open) => {
  const jobs = await open()
  const steps = []
  await jobs.add({ id: 'a', at: 0, payload: 1 })
  const handle = async ({ payload }) => {
    steps.push(`start ${payload}`)
    if (payload === 1) {
      await jobs.add({ id: 'a', at: 0, payload: 2, replace: true })
      await jobs.add({ id: 'b', at: 1, payload: 'b' })
      await until(() => steps.includes('end b'))
      await sleep(50)
    }
    steps.push(`end ${payload}`)
  }
  jobs.run(handle, { concurrency: 5 })
  await until(() => steps.length === 6)
  t.deepEqual(steps, ['start 1', 'start b', 'end b', 'end 1', 'start 2', 'end 2'])
})

contract('a handler that adds its own id is kept, once', async (t, _, open) => {
  const jobs = await open()
  const ran = []
  await jobs.add({ id: 'a', at: 0, payload: 1 })
  jobs.run(async ({ id, payload }) => {
    ran.push(payload)
    await jobs.add({ id, at: payload < 3 ? 0 : LATER, payload: payload + 1 })
    if (payload === 3) await jobs.add({ id, at: LATER, payload: 'a duplicate' })
  })
  await until(() => ran.length === 3)
  await jobs.close()
  t.deepEqual(ran, [1, 2, 3])
  t.deepEqual(await (await open()).list(), [{ id: 'a', dueAt: LATER, payload: 4 }])
})

contract(
  'listeners hear of stored outcomes, and one that throws harms nothing',
  async (t, _, open) => {
    const errors = []
    const heard = []
    const jobs = await open({ onError: ({ message }) => errors.push(message) })
    const removed = () => heard.push('removed')
    jobs.on('completed', removed).off('completed', removed)
    jobs.on('completed', fail).on('failed', async () => Promise.reject(new Error('no luck')))
    jobs.on('completed', async (job) => heard.push([job, await jobs.get(job.id)]))
    jobs.on('failed', async (job) => heard.push([job, await jobs.failed()]))
    await jobs.add({ id: 'good', at: 0, payload: 1 })
    jobs.run(({ id }) => id === 'bad' && fail())
    await until(() => heard.length === 1)
    await jobs.add({ id: 'bad', at: 0, retry: { attempts: 2, delayMs: 0 } })
    await until(() => heard.length === 2)
    const failures = await jobs.failed()
    t.deepEqual(idsOf(failures), ['bad'])
    t.deepEqual(heard, [
      [{ id: 'good', dueAt: 0, payload: 1, attempt: 1 }, undefined],
      [failures[0], failures],
    ])
    t.deepEqual(errors, ['no luck'])
    t.throws(() => jobs.on('done', fail), {
      instanceOf: TypeError,
      message: /^event: .*"completed"/,
    })
  },
)
