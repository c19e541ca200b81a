import path from 'node:path'
import test from 'ava'

import { openSchedulerOn } from '../../dist/scheduler/open.js'
import { VirtualClock } from '../../dist/timers/virtual-clock.js'
import { DAY, HOUR, MINUTE } from '../support/device.js'
import { seeded } from '../support/random.js'
import { scratchDir } from '../support/scratch.js'

const at = (time) => Date.parse(`2027-03-01T${time}Z`)

async function running(now, file = ':memory:') {
  const [clock, fired] = [new VirtualClock(now), []]
  const jobs = await openSchedulerOn(clock, { path: file })
  jobs.run(({ id }) => fired.push({ id, time: clock.now() }))
  return { clock, jobs, fired, times: () => fired.map(({ time }) => time) }
}

test('an interval is even in elapsed time across a change of the clocks', async (t) => {
  const start = Date.parse('2027-10-31T00:00Z')
  const { clock, jobs, times } = await running(start)
  await jobs.add({ every: 20 * MINUTE, timeZone: 'Europe/Berlin' })
  await clock.advance(2 * HOUR)
  t.deepEqual(
    times(),
    [1, 2, 3, 4, 5, 6].map((count) => start + count * 20 * MINUTE),
  )
})

test('sleep does not delay an alarm', async (t) => {
  const { clock, jobs, times } = await running(at('09:00'))
  await jobs.add({ at: at('10:00') })
  await clock.advance(10 * MINUTE)
  await clock.set(at('09:40'))
  await clock.advance(HOUR)
  t.deepEqual(times(), [at('10:00')])
})

test('after sleep an interval catches up once, and keeps its phase', async (t) => {
  const { clock, jobs, times } = await running(at('09:00'))
  await jobs.add({ every: 20 * MINUTE })
  await clock.advance(5 * MINUTE)
  await clock.set(at('11:05'))
  await clock.advance(20 * MINUTE)
  t.deepEqual(times(), [at('11:05'), at('11:20')])
})

test('a daily job that was missed runs late, once', async (t) => {
  const file = path.join(scratchDir(t), 'jobs.db')
  const runs = []
  for (const time of ['06:50', '07:30', '07:35']) {
    const { clock, jobs, times } = await running(at(time), file)
    await jobs.add({ id: 'daily', calendar: { hour: 7, minute: 0 }, timeZone: 'UTC' })
    await clock.advance(0)
    runs.push([times(), (await jobs.get('daily')).dueAt])
    await jobs.close()
  }
  t.deepEqual(runs, [
    [[], at('07:00')],
    [[at('07:30')], at('07:00') + DAY],
    [[], at('07:00') + DAY],
  ])
})

test('a wake just before the time only waits again', async (t) => {
  const { clock, jobs, times } = await running(at('05:00'))
  await jobs.add({ calendar: { hour: 6, minute: 0 }, timeZone: 'UTC' })
  await clock.set(at('05:59:59.999'))
  await clock.advance(HOUR)
  t.deepEqual(times(), [at('06:00')])
})

test('a date that never comes is refused', async (t) => {
  const { jobs } = await running(0)
  await t.throwsAsync(
    jobs.add({ calendar: { hour: 8, minute: 0, months: [4], daysOfMonth: [31] } }),
    { message: /matches no date/ },
  )
})

for (const seed of [1, 2, 3]) {
  test(`adds, cancels, time and reopening agree with a map (seed ${seed})`, async (t) => {
    const [random, model, file] = [seeded(seed), new Map(), path.join(scratchDir(t), 'jobs.db')]
    let live = await running(0, file)
    for (let step = 0; step < 200; step++) {
      const { clock, jobs, fired } = live
      const [id, dueAt, choice] = [
        `j${random.below(20)}`,
        clock.now() + 1 + random.below(500),
        random.below(20),
      ]
      if (choice < 10) {
        await jobs.add({ id, at: dueAt, replace: choice < 3 })
        if (choice < 3 || !model.has(id)) model.set(id, dueAt)
      } else if (choice < 13) t.is(await jobs.cancel(id), model.delete(id))
      else if (choice < 19) {
        await clock.advance(random.below(200))
        const due = [...model].filter(([, time]) => time <= clock.now())
        t.deepEqual(
          fired
            .splice(0)
            .map((job) => [job.id, job.time])
            .sort(),
          due.sort(),
        )
        for (const [each] of due) model.delete(each)
      } else {
        await jobs.close()
        live = await running(clock.now(), file)
      }
    }
    t.deepEqual(
      (await live.jobs.list()).map((job) => [job.id, job.dueAt]).sort(),
      [...model].sort(),
    )
    await live.jobs.close()
  })
}
