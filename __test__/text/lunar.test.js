import test from 'ava'

import { lunarDate, lunarMonth, lunarMonthOf, solarTerm } from '../../dist/text/time/lunar.js'
import { temporal } from '../../dist/util/time-zone.js'

const DATES = [
  ['春节 2027, whose new moon is near midnight', { year: 2027, month: 1, day: 1 }, '2027-02-06'],
  ['春节 2030, whose new moon is near midnight', { year: 2030, month: 1, day: 1 }, '2030-02-03'],
  ['中秋 2027', { year: 2027, month: 8, day: 15 }, '2027-09-15'],
  ['除夕 on a 30th', { year: 2023, month: 12, day: -1 }, '2024-02-09'],
  ['除夕 on a 29th', { year: 2024, month: 12, day: -1 }, '2025-01-28'],
  ['a month before its leap month', { year: 2025, month: 6, day: 1 }, '2025-06-25'],
  ['a leap month', { year: 2025, month: 6, day: 1, leap: true }, '2025-07-25'],
  ['a month after a leap month', { year: 2025, month: 8, day: 15 }, '2025-10-06'],
  ['the 30th of a short month', { year: 2024, month: 12, day: 30 }, undefined],
  ['a leap month that the year lacks', { year: 2027, month: 6, day: 1, leap: true }, undefined],
  ['a 13th month', { year: 2027, month: 13, day: 1 }, undefined],
  ['day 0', { year: 2027, month: 1, day: 0 }, undefined],
  ['a year before the Gregorian calendar', { year: 1500, month: 1, day: 1 }, undefined],
  ['a year of five digits', { year: 10_000, month: 1, day: 1 }, undefined],
]

for (const [name, date, expected] of DATES) {
  test(`${name} is ${expected ?? 'no date'}`, (t) => {
    t.is(lunarDate(date)?.toString(), expected)
  })
}

test('the lunar year turns at 春节', (t) => {
  const monthOf = (date) => lunarMonthOf(temporal().PlainDate.from(date))
  t.deepEqual(monthOf('2027-02-05'), { year: 2026, month: 12, leap: false })
  t.deepEqual(monthOf('2027-02-06'), { year: 2027, month: 1, leap: false })
  t.is(monthOf('1000-01-01'), undefined)
})

test('lunar months follow each other with no gap', (t) => {
  let date = lunarDate({ year: 2020, month: 1, day: 1 })
  while (date.year < 2040) {
    const { first, length } = lunarMonth(lunarMonthOf(date))
    t.is(first.toString(), date.toString())
    t.true(length === 29 || length === 30)
    date = first.add({ days: length })
  }
})

test('the first and last years have all their dates', (t) => {
  t.is(lunarDate({ year: 1583, month: 1, day: 1 }).year, 1583)
  t.is(lunarDate({ year: 9998, month: 12, day: -1 }).year, 9999)
})

test('solar terms fall in the Gregorian year asked for', (t) => {
  const termsOf = (year) => [1, 7, 24].map((term) => solarTerm(year, term)?.toString())
  t.deepEqual(termsOf(2024), ['2024-01-06', '2024-04-04', '2024-12-21'])
  t.deepEqual(termsOf(2027), ['2027-01-05', '2027-04-05', '2027-12-22'])
  t.deepEqual(termsOf(10_000), [undefined, undefined, undefined])
  t.is(solarTerm(2027, 25), undefined)
})
