// Lists, counts and failures, from code and from the command line, on both engines.

import { runCli } from '../support/process.js'
import { seeded } from '../support/random.js'
import { contract, fail, idsOf, LATER } from '../support/scheduler.js'
import { until } from '../support/until.js'

const ONCE = { attempts: 1 }

async function inPages(read, limit, cursorOf) {
  const all = []
  for (
    let page;
    (page = await read({ limit, after: all.length ? cursorOf(all.at(-1)) : undefined })).length > 0;
  ) {
    all.push(...page)
  }
  return all
}

const CURSORS = [(job) => job, ({ id }) => id, (job) => ({ ...job })]

/** Leaves these jobs as failures, in this order, with the scheduler closed. */
async function failAll(open, requests) {
  const jobs = await open()
  jobs.run(fail)
  for (const request of requests) {
    await jobs.add({ at: 0, retry: ONCE, ...request })
    await until(async () => (await jobs.get(request.id)) === undefined)
  }
  await jobs.close()
}

contract('pages of jobs add up to the list, which is in order', async (t, _, open) => {
  const jobs = await open()
  const random = seeded(1)
  const requests = Array.from({ length: 1100 }, (_, index) => {
    const rank = { at: LATER + random.below(4), priority: random.pick([0, 9, 255]) }
    return { id: `${random.pick(['a', 'Z', '提', '😀'])}${index}`, ...rank, payload: rank }
  })
  await Promise.all(requests.map((request) => jobs.add(request)))
  const all = await jobs.list()
  requests.sort((a, b) => a.at - b.at || b.priority - a.priority)
  t.deepEqual(
    all.map(({ payload }) => payload),
    requests.map(({ payload }) => payload),
  )
  t.is(new Set(idsOf(all)).size, requests.length)
  for (const cursorOf of CURSORS) {
    t.deepEqual(await inPages((page) => jobs.list(page), 97, cursorOf), all)
  }
})

contract('a page of large jobs is full', async (t, _, open) => {
  const jobs = await open()
  for (let count = 0; count < 21; count++) await jobs.add({ at: LATER, payload: 'x'.repeat(1e6) })
  t.is((await jobs.list({ limit: 20 })).length, 20)
})

contract('a list that was asked for before close is given', async (t, _, open) => {
  const jobs = await open()
  await jobs.add({ id: 'a', at: LATER })
  const [list] = await Promise.all([jobs.list(), jobs.close()])
  t.deepEqual(idsOf(list), ['a'])
  await t.throwsAsync(jobs.list(), { message: 'The scheduler is closed' })
})

contract('paging goes on from a job that has left', async (t, _, open) => {
  const jobs = await open()
  for (const id of ['a', 'b', 'c']) await jobs.add({ id, at: LATER })
  const [, last] = await jobs.list({ limit: 2 })
  await jobs.cancel('b')
  t.deepEqual(idsOf(await jobs.list({ after: last })), ['c'])
  t.deepEqual(idsOf(await jobs.list({ after: { ...last } })), ['a', 'c'])
  await t.throwsAsync(jobs.list({ after: 'b' }), { message: /"b" is not in the list/ })
  await t.throwsAsync(jobs.list({ limit: 0 }), { message: /^options.limit/ })
})

contract('failures are paged oldest first, and counted', async (t, _, open) => {
  const ids = ['a', 'b', 'c', 'd', 'e']
  await failAll(
    open,
    ids.map((id) => ({ id })),
  )
  const jobs = await open()
  for (const cursorOf of CURSORS) {
    t.deepEqual(idsOf(await inPages((page) => jobs.failed(page), 2, cursorOf)), ids)
  }
  await jobs.add({ at: LATER })
  t.deepEqual(await jobs.counts(), { pending: 1, running: 0, failed: 5 })
})

contract('retry keeps the payload, the priority and the policy', async (t, _, open) => {
  await failAll(open, [{ id: 'a', payload: 7, priority: 9, retry: { attempts: 2, delayMs: 0 } }])
  const jobs = await open()
  const ran = []
  await jobs.add({ id: 'low', at: 0, priority: 8 })
  t.deepEqual((await Promise.all([jobs.retry('a'), jobs.retry('a')])).sort(), [false, true])
  t.deepEqual([await jobs.retry('low'), await jobs.failed()], [false, []])
  t.deepEqual(idsOf(await jobs.list()), ['a', 'low'])
  jobs.run(({ id, payload, attempt }) => id === 'a' && ran.push([payload, attempt]) && fail())
  await until(async () => (await jobs.failed()).length > 0)
  t.deepEqual(ran, [
    [7, 1],
    [7, 2],
  ])
})

contract(
  'retry runs the failed occurrence of a repeating job, which carries on',
  async (t, _, open) => {
    const jobs = await open()
    const at = Date.now()
    const due = []
    await jobs.add({ id: 'a', at, every: 3_600_000, retry: ONCE })
    jobs.run(({ dueAt }) => due.push(dueAt) === 1 && fail())
    await until(() => jobs.retry('a'))
    await until(async () => (await jobs.get('a')).dueAt === at + 3_600_000)
    t.deepEqual([due, await jobs.failed()], [[at, at], []])
  },
)

contract('retry does not displace another job with the id', async (t, _, open) => {
  await failAll(open, [{ id: 'a' }])
  const jobs = await open()
  await jobs.add({ id: 'a', at: LATER })
  await t.throwsAsync(jobs.retry('a'), { message: /another job has taken its id/ })
  t.deepEqual(await jobs.counts(), { pending: 1, running: 0, failed: 1 })
})

contract('keepFailed limits failures by count and by age', async (t, _, open) => {
  const kept = async (keepFailed) => {
    const jobs = await open({ keepFailed })
    const ids = idsOf(await jobs.failed())
    await jobs.close()
    return ids
  }
  await failAll(open, [{ id: 'a' }, { id: 'b' }, { id: 'c' }])
  const jobs = await open({ keepFailed: { count: 3 } })
  jobs.run(fail)
  await jobs.add({ id: 'd', at: 0, retry: ONCE })
  await until(async () => idsOf(await jobs.failed())[0] === 'b')
  await jobs.close()
  t.deepEqual(await kept(), ['b', 'c', 'd'])
  t.deepEqual(await kept({ count: 2, ageMs: 3_600_000 }), ['c', 'd'])
  t.deepEqual(await kept({ ageMs: 0 }), [])
})

contract('the command counts, lists failures and retries', async (t, place, open) => {
  const where = place.path ?? place.redis
  const output = async (...args) => (await runCli(['jobs', ...args])).stdout
  await failAll(open, [{ id: 'a', payload: 1 }, { id: 'b' }, { id: 'c' }])
  t.is(
    await output(where, '--failed', '--limit', '1', '--after', 'a'),
    '1970-01-01T00:00:00.000Z\tb\t"no luck"\n',
  )
  t.like(await runCli(['jobs', 'retry', where, 'a', 'z']), {
    code: 1,
    stderr: 'ohkits: no such failed job: z\n',
  })
  await open()
  t.is(await output(where, '--json'), '{"id":"a","dueAt":0,"payload":1}\n')
  t.is(await output('counts', where), 'pending\t1\nrunning\t0\nfailed\t2\n')
  t.deepEqual(JSON.parse(await output('counts', where, '--json')), {
    pending: 1,
    running: 0,
    failed: 2,
  })
})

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
