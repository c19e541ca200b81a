import test from 'ava'

import { nextOccurrence } from '../../dist/scheduler/calendar.js'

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
