import test from 'ava'
import { Temporal } from 'temporal-polyfill'

import { nextOccurrence } from '../../dist/util/calendar/rule.js'
import { toJob } from '../../dist/scheduler/request.js'
import { seeded } from '../support/random.js'

const early = { hour: 2, minute: 15 }
const eight = { hour: 8, minute: 0 }

for (const [name, rule, zone, after, expected] of [
  [
    'a skipped time moves by the gap',
    early,
    'Europe/Berlin',
    '2027-03-27T12:00Z',
    '2027-03-28T01:15Z',
  ],
  [
    'the day after a gap is normal',
    early,
    'Europe/Berlin',
    '2027-03-28T01:15Z',
    '2027-03-29T00:15Z',
  ],
  ['a repeated time counts once', early, 'Europe/Berlin', '2027-10-31T00:15Z', '2027-11-01T01:15Z'],
  ['a day follows the end of a month', eight, 'UTC', '2028-01-31T08:00:01Z', '2028-02-01T08:00Z'],
  [
    'short months are skipped',
    { ...eight, daysOfMonth: [31] },
    'UTC',
    '2028-01-31T08:00:01Z',
    '2028-03-31T08:00Z',
  ],
]) {
  test(name, (t) => t.is(nextOccurrence(rule, zone, Date.parse(after)), Date.parse(expected)))
}

test('31 April never comes', (t) => {
  t.is(nextOccurrence({ ...eight, months: [4], daysOfMonth: [31] }, 'UTC', 0), undefined)
})

const next = (request, after) =>
  new Date(toJob({ timeZone: 'UTC', ...request }, Date.parse(after)).dueAt)
    .toISOString()
    .slice(0, 19)

for (const [cron, expected] of [
  ['0 12 L * *', '2028-02-29T12:00:00'],
  ['*/20 * * * * *', '2028-02-01T00:00:20'],
  [' 30  9 * * MON-FRI ', '2028-02-01T09:30:00'],
  ['0 0 * * 7', '2028-02-06T00:00:00'],
  ['0 0 ? * THU', '2028-02-03T00:00:00'],
  ['0 0 * * 5L', '2028-02-25T00:00:00'],
  ['0 0 * * 1#2', '2028-02-14T00:00:00'],
  ['0 0 15,L apr *', '2028-04-15T00:00:00'],
  ['0 0 30 2 3', '2028-02-02T00:00:00'],
  ['45,5 7,3 * * *', '2028-02-01T03:05:00'],
]) {
  test(`cron: ${cron}`, (t) => t.is(next({ cron }, '2028-02-01T00:00Z'), expected))
}

test('the last day of the month has two names', (t) => {
  for (const last of [-1, 'last']) {
    t.is(next({ calendar: { ...eight, daysOfMonth: [last] } }, '2027-02-01'), '2027-02-28T08:00:00')
  }
})

for (const [request, message] of [
  [{ cron: '* * * *' }, /five fields, or six with seconds, not 4/],
  [{ cron: '' }, /not 0/],
  [{ cron: '@daily' }, /not 1/],
  [{ cron: '0 0 0 1 1 * 2030' }, /not 7/],
  [{ cron: '60 * * * * *' }, /the second cannot be "60"/],
  [{ cron: '*/0 * * * *' }, /the minute cannot be/],
  [{ cron: 'H * * * *' }, /the minute .* H is not supported/],
  [{ cron: '0 24 * * *' }, /the hour cannot be "24"/],
  [{ cron: '0 0 15L * *' }, /the day of month cannot be/],
  [{ cron: '0 0 15W * *' }, /the day of month cannot be/],
  [{ cron: '0 0 * 13 *' }, /the month cannot be/],
  [{ cron: '0 0 * * L' }, /the day of week cannot be/],
  [{ cron: '0 0 30 2 *' }, /job.cron matches no date/],
  [{ cron: '* * * * *', every: 5 }, /cannot be combined/],
  [{ calendar: { hour: [], minute: 0 } }, /job.calendar.hour/],
  [{ calendar: { hour: 1, minute: [0, 60] } }, /job.calendar.minute.1/],
  [{ calendar: { ...eight, daysOfMonth: [-2] } }, /job.calendar.daysOfMonth.0/],
  [{ at: 0, timeoutMs: 0 }, /job.timeoutMs/],
]) {
  test(`${JSON.stringify(request)} is refused`, (t) => {
    t.throws(() => toJob(request, 0), { instanceOf: TypeError, message })
  })
}

/** Every instant of a rule on the dates around `date`, found by trying each date and time. */
function bruteForce({ hour, minute, daysOfMonth }, timeZone, date, days) {
  return Array.from({ length: days }, (_, ahead) => date.add({ days: ahead - 3 }))
    .filter(
      ({ day, daysInMonth }) =>
        daysOfMonth?.some((each) => (each < 0 ? daysInMonth : each) === day) ?? true,
    )
    .flatMap((day) =>
      hour.flatMap((hour) => minute.map((minute) => day.toPlainDateTime({ hour, minute }))),
    )
    .map((time) => time.toZonedDateTime(timeZone).epochMilliseconds)
}

for (const [seed, [timeZone, change]] of [
  ['Europe/Berlin', '2027-03-28T01:00Z'],
  ['Europe/Berlin', '2027-10-31T01:00Z'],
  ['Australia/Lord_Howe', '2027-10-02T15:30Z'],
  ['Australia/Lord_Howe', '2027-04-03T15:00Z'],
  ['America/Havana', '2027-03-14T05:00Z'],
  ['America/Nuuk', '2027-03-28T01:00Z'],
  ['Pacific/Apia', '2011-12-30T10:00Z'],
].entries()) {
  test(`calendar and cron agree with brute force around ${change} in ${timeZone}`, (t) => {
    const random = seeded(seed)
    const some = (values) => [...new Set([0, 1, 2].map(() => random.pick(values)))]
    const date = Temporal.PlainDate.from(change.slice(0, 10))
    for (let round = 0; round < 12; round++) {
      const daysOfMonth = round % 4 === 0 ? some([-1, 1, date.day]) : undefined
      const rule = { hour: some([0, 1, 2, 3, 23]), minute: some([0, 15, 30, 45]), daysOfMonth }
      const days = daysOfMonth?.map((day) => (day < 0 ? 'L' : day)) ?? '*'
      const cron = `${rule.minute} ${rule.hour} ${days} * *`
      const instants = bruteForce(rule, timeZone, date, daysOfMonth ? 70 : 8)
      for (let probe = 0; probe < 12; probe++) {
        const after = Date.parse(change) + (random.below(25) - 12) * 900_000 - random.below(2)
        const expected = Math.min(...instants.filter((instant) => instant > after))
        t.is(nextOccurrence(rule, timeZone, after), expected, `${cron} after ${after}`)
        t.is(toJob({ cron, timeZone }, after).dueAt, expected, `${cron} after ${after}`)
      }
    }
  })
}

test('each limit of a request is named', (t) => {
  for (const [field, value] of [
    ['id', 'x'.repeat(513)],
    ['payload', 'x'.repeat(2 ** 20)],
    ['cron', '0,'.repeat(500) + '0 * * * *'],
    ['every', 36_526 * 86_400_000],
    ['timeoutMs', 36_526 * 86_400_000],
    ['retry', { attempts: 2 ** 31 + 1 }],
  ]) {
    t.throws(() => toJob({ at: 0, [field]: value }, 0), {
      message: new RegExp(`^job.${field}(:|\\.| is)`),
    })
  }
})
