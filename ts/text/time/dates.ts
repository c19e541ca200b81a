import type { Temporal } from 'temporal-polyfill'

import { type Fields, isPinned, statesAny, weekdaysOf } from './fields.js'
import { lunarDate, lunarMonth, lunarMonthOf, solarTerm } from './lunar.js'

/** A run of whole days. */
export interface Days {
  first: Temporal.PlainDate
  length: number
}

/** February 29 can be eight years away. */
const MAX_CYCLES = 8

/** A date and its weekday may agree by chance in another year. */
const MAX_DAYS_TO_AGREEMENT = 183

/** The days that `fields` may mean, earliest first. An impossible date gives none. */
export function* candidateDays(fields: Fields, today: Temporal.PlainDate): Generator<Days> {
  const { StatedWeekday, Weekdays } = fields
  for (const days of fields.Lunar ? lunarCycles(fields, today) : cycles(fields, today)) {
    if (!days) continue
    if (Weekdays !== undefined) {
      yield* listedDays(fields, days.first)
    } else if (StatedWeekday === undefined) {
      yield days
    } else if (days.first.dayOfWeek === StatedWeekday) {
      const isNear = Math.abs(today.until(days.first).days) <= MAX_DAYS_TO_AGREEMENT
      if (isNear || isPinned(fields)) yield days
    }
  }
}

function* cycles(fields: Fields, today: Temporal.PlainDate): Generator<Days | undefined> {
  if (isPinned(fields)) {
    yield daysAround(fields, applyOffsets(fields, today))
    return
  }
  const cycle = cycleOf(fields)
  // Last night may not be over: 晚上1点, said at 00:30.
  const looksBack = (fields.PartEnd ?? 0) >= 24 || statesAny(fields, 'StatedWeekday')
  for (let count = looksBack ? -1 : 0; count <= MAX_CYCLES; count++) {
    yield daysAround(fields, count === 0 ? today : today.add({ [cycle]: count }))
  }
}

function cycleOf(fields: Fields): string {
  if (statesAny(fields, 'Month', 'SolarTerm')) return 'years'
  if (statesAny(fields, 'Day', 'Nth')) return 'months'
  return statesAny(fields, 'Weekday', 'Weekdays') ? 'weeks' : 'days'
}

function* lunarCycles(fields: Fields, today: Temporal.PlainDate): Generator<Days | undefined> {
  const { Year, YearOffset, Month, Day, LeapMonth } = fields
  const current = lunarMonthOf(today)
  if (!current || Month === undefined || statesAny(fields, 'Through', 'Nth')) return
  const daysIn = (year: number): Days | undefined => {
    const month = { year, month: Month, leap: LeapMonth !== undefined }
    if (Day === undefined) return lunarMonth(month)
    const first = lunarDate({ ...month, day: Day })
    return first && { first, length: 1 }
  }
  if (YearOffset !== undefined) {
    // 今年除夕 ends the lunar year under way; 今年中秋, said in January, is this autumn.
    yield daysIn((Month === 12 ? current.year : today.year) + YearOffset)
  } else if (Year !== undefined) {
    // 2027年除夕 may be the eve that falls in 2027, or the one that ends it.
    if (Month !== 12 || Day !== -1) yield daysIn(Year)
  } else {
    // 八月三十 is missing from some years, and is not meant for one long after.
    yield daysIn(current.year)
    yield daysIn(current.year + 1)
  }
}

function listedDays(fields: Fields, date: Temporal.PlainDate): Days[] {
  const days = weekdaysOf(fields) ?? []
  return days.map((day) => ({ first: date.add({ days: day - date.dayOfWeek }), length: 1 }))
}

function applyOffsets(fields: Fields, today: Temporal.PlainDate): Temporal.PlainDate {
  const { Year, YearOffset = 0, MonthOffset = 0, WeekOffset = 0, DayOffset = 0 } = fields
  const months = YearOffset * 12 + MonthOffset + (fields.ShiftMonths ?? 0)
  const days = WeekOffset * 7 + DayOffset + (fields.ShiftDays ?? 0)
  const { CenturyOffset } = fields
  const century = CenturyOffset === undefined ? 0 : Math.floor(today.year / 100) + CenturyOffset
  const date = Year === undefined ? today : today.with({ year: century * 100 + Year })
  return date.add({ months, days })
}

/** The days that `fields` pick out of the year, month or week that holds `date`. */
function daysAround(fields: Fields, date: Temporal.PlainDate): Days | undefined {
  const { Month, Day, Weekday, Through, Nth, SolarTerm, Years = 1 } = fields
  if (SolarTerm !== undefined) {
    const first = solarTerm(date.year, SolarTerm)
    return first && { first, length: 1 }
  }
  if (Nth === undefined && statesAny(fields, 'Weekday', 'WeekOffset')) {
    const first = date.add({ days: (Weekday ?? 1) - date.dayOfWeek })
    return { first, length: (Through ?? Weekday ?? 7) - first.dayOfWeek + 1 }
  }
  if (statesAny(fields, 'Month', 'MonthOffset', 'Day', 'Nth')) {
    const month = Month ?? date.month
    if (month < 1 || month > 12) return undefined
    const first = date.with({ month, day: 1 })
    if (Nth !== undefined) return nthWeekday(first, Nth, fields)
    if (Day !== undefined) return daysOfMonth(first, Day, Through)
    const next = first.add({ months: (Through ?? month) - month + 1 })
    return { first, length: first.until(next).days }
  }
  if (statesAny(fields, 'Year', 'YearOffset')) {
    const first = date.with({ month: 1, day: 1 })
    return { first, length: first.until(first.add({ years: Years })).days }
  }
  return { first: date, length: 1 }
}

function nthWeekday(month: Temporal.PlainDate, nth: number, fields: Fields): Days | undefined {
  const { Weekday = 1, Through = Weekday } = fields
  const firstSuch = 1 + ((Weekday - month.dayOfWeek + 7) % 7)
  const weeks = nth === -1 ? Math.floor((month.daysInMonth - firstSuch) / 7) : nth - 1
  const day = firstSuch + weeks * 7
  if (day < 1 || day > month.daysInMonth) return undefined
  return { first: month.with({ day }), length: Through - Weekday + 1 }
}

function daysOfMonth(
  month: Temporal.PlainDate,
  stated: number,
  through?: number,
): Days | undefined {
  const { daysInMonth } = month
  const day = stated === -1 ? daysInMonth : stated
  if (day < 1 || day > daysInMonth) return undefined
  return { first: month.with({ day }), length: Math.min(through ?? day, daysInMonth) - day + 1 }
}
