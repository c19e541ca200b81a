import type { Temporal } from 'temporal-polyfill'

import { type Fields, isPinned, statesAny } from './fields.js'

/** A run of whole days. */
export interface Days {
  first: Temporal.PlainDate
  length: number
}

/** February 29 can be eight years away. */
const MAX_CYCLES = 8

/** The days that `fields` may mean, earliest first. An impossible date gives none. */
export function* candidateDays(fields: Fields, today: Temporal.PlainDate): Generator<Days> {
  if (isPinned(fields)) {
    const days = daysAround(fields, applyOffsets(fields, today))
    if (days) yield days
    return
  }
  const cycle = cycleOf(fields)
  // Last night may not be over: 晚上1点, said at 00:30.
  const first = (fields.PartEnd ?? 0) >= 24 ? -1 : 0
  for (let count = first; count <= MAX_CYCLES; count++) {
    const days = daysAround(fields, count === 0 ? today : today.add({ [cycle]: count }))
    if (days) yield days
  }
}

function cycleOf({ Month, Day, Weekday }: Fields): string {
  if (Month !== undefined) return 'years'
  if (Day !== undefined) return 'months'
  return Weekday === undefined ? 'days' : 'weeks'
}

function applyOffsets(fields: Fields, today: Temporal.PlainDate): Temporal.PlainDate {
  const { Year, YearOffset = 0, MonthOffset = 0, WeekOffset = 0, DayOffset = 0 } = fields
  const months = YearOffset * 12 + MonthOffset + (fields.ShiftMonths ?? 0)
  const days = WeekOffset * 7 + DayOffset + (fields.ShiftDays ?? 0)
  return (Year === undefined ? today : today.with({ year: Year })).add({ months, days })
}

/** The days that `fields` pick out of the year, month or week that holds `date`. */
function daysAround(fields: Fields, date: Temporal.PlainDate): Days | undefined {
  const { Month, Day, Weekday, Through } = fields
  if (statesAny(fields, 'Weekday', 'WeekOffset')) {
    const first = date.add({ days: (Weekday ?? 1) - date.dayOfWeek })
    return { first, length: (Through ?? Weekday ?? 7) - first.dayOfWeek + 1 }
  }
  if (statesAny(fields, 'Month', 'MonthOffset', 'Day')) {
    const month = Month ?? date.month
    if (month < 1 || month > 12) return undefined
    const first = date.with({ month, day: 1 })
    if (Day !== undefined) return daysOfMonth(first, Day, Through)
    const next = first.add({ months: (Through ?? month) - month + 1 })
    return { first, length: first.until(next).days }
  }
  if (statesAny(fields, 'Year', 'YearOffset')) {
    return { first: date.with({ month: 1, day: 1 }), length: date.daysInYear }
  }
  return { first: date, length: 1 }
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
