import test from 'ava'

import { openSchedulerOn } from '../../dist/scheduler/open.js'
import { findTimes } from '../../dist/text/time/index.js'
import { recur } from '../../dist/text/time/recurrence.js'
import { VirtualClock } from '../../dist/timers/virtual-clock.js'
import { zonedAt } from '../../dist/util/time-zone.js'
import { seeded } from '../support/random.js'

const DAY_MS = 86_400_000
/** A Wednesday, four days before New York's clocks go forward. */
const NOW = Date.parse('2027-03-10T10:00+08:00')
const shanghai = zonedAt(NOW, 'Asia/Shanghai')

const at = (hour, minute = 0, second = 0) => hour * 3600 + minute * 60 + second

const CALENDARS = [
  ['每天7点', { times: [at(7)] }, { hour: 7, minute: 0 }],
  ['每天8:00:30', { times: [at(8, 0, 30)] }, { hour: 8, minute: 0, second: 30 }],
  ['每天20点和8点', { times: [at(20), at(8)] }, { hour: [8, 20], minute: 0 }],
  ['每天中午和晚上12点', { times: [at(12), at(24)] }, { hour: [0, 12], minute: 0 }],
  ['每天北京时间9点', { times: [at(9)], utcOffset: 480 }, { hour: 9, minute: 0 }],
  [
    '每周五和周日晚上12点',
    { times: [at(24)], daysOfWeek: [5, 7] },
    { hour: 0, minute: 0, daysOfWeek: [1, 6] },
  ],
  [
    '每年最后一天晚上12点',
    { times: [at(24)], months: [12], daysOfMonth: [-1] },
    { hour: 0, minute: 0, months: [1], daysOfMonth: [1] },
  ],
  [
    '每月第二个周一9点',
    { times: [at(9)], daysOfWeek: [1], ordinal: 2 },
    { hour: 9, minute: 0, daysOfWeek: [1], daysOfMonth: [8, 9, 10, 11, 12, 13, 14] },
  ],
]

for (const [words, recurrence, calendar] of CALENDARS) {
  test(`${words} has a calendar`, (t) => {
    t.deepEqual(recur(recurrence, shanghai).calendar, calendar)
  })
}

const INEXPRESSIBLE = [
  ['每天', { times: [] }],
  ['每天8点和20点半', { times: [at(8), at(20, 30)] }],
  ['每周五中午和晚上12点', { times: [at(12), at(24)], daysOfWeek: [5] }],
  ['每月最后一个周五9点', { times: [at(9)], daysOfWeek: [5], ordinal: -1 }],
  ['每月第六个周五9点', { times: [at(9)], daysOfWeek: [5], ordinal: 6 }],
  ['每月30号晚上12点', { times: [at(24)], daysOfMonth: [30] }],
  ['每月1号和32号9点', { times: [at(9)], daysOfMonth: [1, 32] }],
  ['每年2月30日9点', { times: [at(9)], months: [2], daysOfMonth: [30] }],
  ['每天UTC 9点', { times: [at(9)], utcOffset: 0 }],
]

for (const [words, recurrence] of INEXPRESSIBLE) {
  test(`${words} has no calendar`, (t) => {
    t.is(recur(recurrence, shanghai), undefined)
  })
}

test('a stated offset has no calendar in a zone that will leave it', (t) => {
  t.is(recur({ times: [at(9)], utcOffset: 0 }, zonedAt(NOW, 'Europe/London')), undefined)
})

test('start is when the scheduler first runs the calendar', async (t) => {
  const jobs = await openSchedulerOn(new VirtualClock(NOW), { path: ':memory:' })
  t.teardown(async () => jobs.close())
  for (const timeZone of ['Asia/Shanghai', 'America/New_York']) {
    const skipped = { times: [at(2, 30)], daysOfWeek: [7] }
    for (const recurrence of [skipped, ...CALENDARS.map(([, each]) => each)]) {
      const value = recur({ ...recurrence, utcOffset: undefined }, zonedAt(NOW, timeZone))
      const id = await jobs.add({ calendar: value.calendar, timeZone })
      t.is((await jobs.get(id)).dueAt, value.start)
    }
  }
})

test('the scheduler takes the calendar of a sentence as it is', async (t) => {
  const jobs = await openSchedulerOn(new VirtualClock(NOW), { path: ':memory:' })
  t.teardown(async () => jobs.close())
  const timeZone = 'America/New_York'
  for (const text of ['每周一三五晚上七点', '每周日凌晨2点半', '每月最后一天晚上12点']) {
    const [{ value }] = findTimes(text, { now: NOW, timeZone })
    const id = await jobs.add({ calendar: value.calendar, timeZone })
    t.is((await jobs.get(id)).dueAt, value.start, text)
  }
})

/** The first time after `after`, in UTC, found by trying each day. */
function firstByTrying({ times, daysOfWeek, daysOfMonth, ordinal }, after) {
  for (let midnight = (Math.floor(after / DAY_MS) - 1) * DAY_MS; ; midnight += DAY_MS) {
    const date = new Date(midnight)
    const isLast = new Date(midnight + DAY_MS).getUTCDate() === 1
    if (daysOfWeek && !daysOfWeek.includes(date.getUTCDay() || 7)) continue
    if (ordinal && Math.ceil(date.getUTCDate() / 7) !== ordinal) continue
    const isDay = (day) => (day === -1 ? isLast : day === date.getUTCDate())
    if (daysOfMonth && !daysOfMonth.some(isDay)) continue
    if (midnight + times[0] * 1000 > after) return midnight + times[0] * 1000
  }
}

test('a calendar rings at the times meant, also past midnight', (t) => {
  const { below, pick } = seeded(1)
  for (let round = 0; round < 60; round++) {
    const recurrence = {
      times: [at(pick([0, 9, 23, 24, 25]), below(60))],
      ...pick([
        { daysOfWeek: [1 + below(7), 1 + below(7)] },
        { daysOfWeek: [1 + below(7)], ordinal: 1 + below(3) },
        { daysOfMonth: [1 + below(27), 1 + below(27)] },
        { daysOfMonth: [-1] },
      ]),
    }
    let now = NOW + below(365) * DAY_MS
    for (let ring = 0; ring < 3; ring++) {
      const { start } = recur(recurrence, zonedAt(now, 'UTC'))
      t.is(start, firstByTrying(recurrence, now), JSON.stringify(recurrence))
      now = start
    }
  }
})
