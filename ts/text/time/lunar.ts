// Intl's Chinese calendar misplaces a new moon that is near midnight: it is a day late for 春节 2027.

import { createRequire } from 'node:module'
import type { Temporal } from 'temporal-polyfill'
import type * as Tyme from 'tyme4ts'

import { lazy } from '../../util/lazy.js'
import { temporal } from '../../util/time-zone.js'

const tyme = lazy(() => createRequire(import.meta.url)('tyme4ts') as typeof Tyme)

/** The library's dates are Julian until October 1582, and end with 9999. */
const FIRST_YEAR = 1583
const LAST_YEAR = 9998

const TERMS_IN_YEAR = 24

export interface LunarMonth {
  /** The Gregorian year in which the lunar year begins. */
  year: number
  month: number
  /** The second month of that number: 闰六月. */
  leap?: boolean
}

const isWithin = (value: number, first: number, last: number) => value >= first && value <= last

const toPlainDate = (day: Tyme.SolarDay) =>
  temporal().PlainDate.from({ year: day.getYear(), month: day.getMonth(), day: day.getDay() })

/** The days of a lunar month, if the year has that month. */
export function lunarMonth({
  year,
  month,
  leap,
}: LunarMonth): { first: Temporal.PlainDate; length: number } | undefined {
  if (!isWithin(year, FIRST_YEAR, LAST_YEAR) || !isWithin(month, 1, 12)) return undefined
  if (leap && tyme().LunarYear.fromYear(year).getLeapMonth() !== month) return undefined
  const found = tyme().LunarMonth.fromYm(year, leap ? -month : month)
  return {
    first: toPlainDate(found.getFirstJulianDay().getSolarDay()),
    length: found.getDayCount(),
  }
}

/** A lunar date, if it exists. Day -1 is the last of the month, so 除夕 is day -1 of month 12. */
export function lunarDate(date: LunarMonth & { day: number }): Temporal.PlainDate | undefined {
  const month = lunarMonth(date)
  if (!month) return undefined
  const day = date.day === -1 ? month.length : date.day
  return isWithin(day, 1, month.length) ? month.first.add({ days: day - 1 }) : undefined
}

/** The lunar month that holds `date`. Until 春节, its year is the one before the date's. */
export function lunarMonthOf({ year, month, day }: Temporal.PlainDate): LunarMonth | undefined {
  if (!isWithin(year, FIRST_YEAR, LAST_YEAR)) return undefined
  const found = tyme().SolarDay.fromYmd(year, month, day).getLunarDay().getLunarMonth()
  return { year: found.getYear(), month: found.getMonth(), leap: found.isLeap() }
}

/** The day, in China, of a Gregorian year's solar term: 1 is 小寒, 7 is 清明 and 24 is 冬至. */
export function solarTerm(year: number, term: number): Temporal.PlainDate | undefined {
  if (!isWithin(year, FIRST_YEAR, LAST_YEAR) || !isWithin(term, 1, TERMS_IN_YEAR)) return undefined
  return toPlainDate(tyme().SolarTerm.fromIndex(year, term).getSolarDay())
}
