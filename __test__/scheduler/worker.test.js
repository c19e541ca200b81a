// The rules that both engines share for running jobs, on virtual time.

import test from 'ava'

import { DEFAULT_RETRY, Mark } from '../../dist/scheduler/job.js'
import { openSchedulerOn } from '../../dist/scheduler/open.js'
import { reporter } from '../../dist/scheduler/trouble.js'
import { JobWorker } from '../../dist/scheduler/worker.js'
import { VirtualClock } from '../../dist/timers/virtual-clock.js'
import { HOUR } from '../support/device.js'
import { seeded } from '../support/random.js'
import { fail, never } from '../support/scheduler.js'

const INTERRUPTED = { attempts: 1, mark: Mark.amongOthers }

/** A worker whose engine is a map of marks. A payload says how long its job takes. */
function working({ concurrency = 4, onStart = () => {} } = {}) {
  const clock = new VirtualClock(0)
  const seen = { starts: [], errors: [], marks: new Map(), settled: new Map() }
  const handle = async ({ id, payload }) => {
    seen.starts.push([id, clock.now()])
    onStart(id)
    await new Promise((resolve) => clock.after(payload, resolve))
  }
  const worker = new JobWorker(handle, concurrency, clock, () => clock.now(), {
    completed() {},
    failed() {},
    onError: ({ message }) => seen.errors.push(message),
  })
  const hand = (id, takesMs, tries = { attempts: 0 }, fields = {}) =>
    void worker.perform({
      job: { id, dueAt: 0, priority: 0, payload: String(takesMs), ...fields },
      tries,
      record: ({ mark }) => Boolean(seen.marks.set(id, mark)),
      settle: (progress) => {
        seen.marks.delete(id)
        return Boolean(seen.settled.set(id, progress))
      },
    })
  return { clock, hand, ...seen }
}

test('a handler that never settles is warned of once', async (t) => {
  const clock = new VirtualClock(0)
  const errors = []
  const jobs = await openSchedulerOn(clock, {
    path: ':memory:',
    onError: ({ message }) => errors.push(message),
  })
  await jobs.add({ id: 'hangs', at: 0 })
  await jobs.add({ id: 'limited', at: 0, timeoutMs: 2 * HOUR })
  jobs.run(never, { concurrency: 2 })
  await clock.advance(29_999)
  t.deepEqual(errors, [])
  await clock.advance(HOUR)
  t.is(errors.length, 1)
  t.regex(errors[0], /job "hangs" has not settled in 30 s.*timeoutMs/)
  await jobs.close({ graceMs: 0 })
})

test('a cancelled job does not count as completed', async (t) => {
  const jobs = await openSchedulerOn(new VirtualClock(0), { path: ':memory:' })
  const completed = []
  jobs.on('completed', ({ id }) => completed.push(id))
  for (const id of ['cancelled', 'kept']) await jobs.add({ id, at: 0 })
  await new Promise((resolve) =>
    jobs.run(async ({ id }) => (id === 'kept' ? resolve() : jobs.cancel(id))),
  )
  await jobs.close()
  t.deepEqual(completed, ['kept'])
})

test('an interrupted job that hangs keeps the others waiting only for a while', async (t) => {
  const { clock, hand, starts, marks } = working()
  hand('hangs', HOUR, INTERRUPTED)
  hand('other', 1)
  await clock.advance(6000)
  t.deepEqual(starts, [
    ['hangs', 0],
    ['other', 5000],
  ])
  t.is(marks.get('hangs'), Mark.outlasted)
})

test('an interrupted job does not wait for ever to be alone', async (t) => {
  const { clock, hand, starts, marks } = working()
  hand('hangs', HOUR)
  hand('interrupted', HOUR, { ...INTERRUPTED, attempts: 2 })
  await clock.advance(11_000)
  t.deepEqual(starts.at(-1), ['interrupted', 10_000])
  t.is(marks.get('interrupted'), Mark.amongOthers)
})

test('a job known to take long does not hide one that crashes', async (t) => {
  const { clock, hand, marks } = working()
  hand('hangs', HOUR, { attempts: 2, mark: Mark.outlasted })
  hand('suspect', 100, INTERRUPTED)
  await clock.advance(1)
  t.deepEqual([...marks], [['suspect', Mark.alone]])
})

test("another job's crash does not use up an attempt", async (t) => {
  const { clock, hand, settled } = working({ onStart: fail })
  const retry = { ...DEFAULT_RETRY, attempts: 2 }
  hand('bystander', 0, INTERRUPTED, { retry })
  hand('culprit', 0, { attempts: 1, mark: Mark.alone }, { retry })
  await clock.advance(1)
  t.like(settled.get('bystander'), { next: { attempts: 1 }, failure: undefined })
  t.like(settled.get('culprit'), { next: undefined, failure: { attempts: 2 } })
})

test('a payload or a rule that cannot be read is named and set aside', async (t) => {
  const { clock, hand, settled, errors } = working()
  hand('payload', '{"cut')
  hand('rule', 0, undefined, { repeat: { cron: '* * *', timeZone: 'UTC' } })
  hand('sound', 0)
  await clock.advance(1)
  t.deepEqual(errors, ['The stored job "payload" is damaged', 'The stored job "rule" is damaged'])
  t.deepEqual(
    ['payload', 'rule', 'sound'].map((id) => settled.get(id).failure?.damaged),
    [true, true, undefined],
  )
})

for (const seed of [1, 2, 3]) {
  test(`all jobs run, within the concurrency, and none beside one that is alone (seed ${seed})`, async (t) => {
    const random = seeded(seed)
    const { clock, hand, marks, settled } = working({
      concurrency: 3,
      onStart: () => t.true(marks.size <= ([...marks.values()].includes(Mark.alone) ? 1 : 3)),
    })
    for (let count = 0; count < 100; count++) {
      hand(
        `j${count}`,
        random.pick([0, 10, 300, 8000]),
        random.below(4) === 0 ? INTERRUPTED : undefined,
      )
      await clock.advance(random.below(2000))
    }
    await clock.advance(HOUR)
    t.is(settled.size, 100)
  })
}

test('a fault is reported once for as long as it lasts', async (t) => {
  const clock = new VirtualClock(0)
  const heard = []
  const report = reporter(({ message }) => heard.push(message), clock)
  for (const waitMs of [0, 59_000, 59_000, 60_000]) {
    await clock.advance(waitMs)
    for (const message of ['full', 'gone', 'full']) report(new Error(message))
  }
  t.deepEqual(heard, ['full', 'gone', 'full', 'gone'])
})
