import type { Temporal } from 'temporal-polyfill'

import { type CalendarRule, nextOccurrence } from '../../util/calendar/rule.js'

const DAY_SECONDS = 24 * 3600
const SHORTEST_MONTH = 28
const LAST_DAY = -1

/** The dates that pass every list given. */
interface Dates {
  /** 1 is Monday. */
  daysOfWeek?: number[]
  /** -1 is the last. */
  daysOfMonth?: number[]
  months?: number[]
}

/** Times of day that come round on Gregorian dates. */
export interface Recurrence extends Dates {
  /** Seconds after the date's midnight. Those of 晚上12点 and 半夜1点 are a day or more. */
  times: number[]
  /** Which such weekday of the month: 1 in 每月第一个周一, and -1 for the last. */
  ordinal?: number
  /** In minutes, if the words name a zone. */
  utcOffset?: number
}

/**
 * The calendar of a recurrence in the zone of `now`, and its next occurrence. There is none unless
 * a calendar rings at exactly the times meant.
 */
export function recur(
  recurrence: Recurrence,
  now: Temporal.ZonedDateTime,
): { start: number; calendar: CalendarRule } | undefined {
  const { times, utcOffset } = recurrence
  if (utcOffset !== undefined && !keepsOffset(now, utcOffset)) return undefined
  const clock = clockOf(times)
  const stated = datesOf(recurrence)
  const dates = stated && datesRungOn(stated, times)
  if (!clock || !dates) return undefined
  const calendar = { ...clock, ...dates }
  const start = nextOccurrence(calendar, now.timeZoneId, now.epochMilliseconds)
  return start === undefined ? undefined : { start, calendar }
}

function keepsOffset(now: Temporal.ZonedDateTime, minutes: number): boolean {
  return now.offsetNanoseconds === minutes * 60e9 && now.getTimeZoneTransition('next') === null
}

const distinct = (values: number[]) => [...new Set(values)].sort((a, b) => a - b)
const oneOrMore = (values: number[]) => (values.length === 1 ? values[0]! : values)

/** A calendar rings at each minute of each hour, so it can say 8:00 and 20:00, but not 8:00 and 20:30. */
function clockOf(times: number[]): CalendarRule | undefined {
  const ofDay = distinct(times.map((time) => time % DAY_SECONDS))
  const hours = distinct(ofDay.map((time) => Math.floor(time / 3600)))
  const minutes = distinct(ofDay.map((time) => Math.floor(time / 60) % 60))
  const [second, ...otherSeconds] = distinct(ofDay.map((time) => time % 60))
  if (second === undefined || otherSeconds.length > 0) return undefined
  if (hours.length * minutes.length !== ofDay.length) return undefined
  return { hour: oneOrMore(hours), minute: oneOrMore(minutes), ...(second > 0 && { second }) }
}

function datesOf({ daysOfWeek, daysOfMonth, months, ordinal }: Recurrence): Dates | undefined {
  // The last Monday's week moves with the length of the month.
  if (ordinal !== undefined && (ordinal < 1 || !daysOfWeek || daysOfMonth)) return undefined
  const days = ordinal === undefined ? daysOfMonth : daysOfNthWeek(ordinal)
  const exist =
    (daysOfWeek ?? []).every((day) => day >= 1 && day <= 7) &&
    (days ?? []).every((day) => day === LAST_DAY || (day >= 1 && day <= 31)) &&
    (months ?? []).every((month) => month >= 1 && month <= 12)
  return exist ? tidy({ daysOfWeek, daysOfMonth: days, months }) : undefined
}

function daysOfNthWeek(ordinal: number): number[] {
  return Array.from({ length: 7 }, (_, index) => ordinal * 7 - index).filter((day) => day <= 31)
}

function tidy({ daysOfWeek, daysOfMonth, months }: Dates): Dates {
  return {
    ...(daysOfWeek && { daysOfWeek: distinct(daysOfWeek) }),
    ...(daysOfMonth && { daysOfMonth: distinct(daysOfMonth) }),
    ...(months && { months: distinct(months) }),
  }
}

/** 每周五晚上12点 rings on Saturdays. */
function datesRungOn(dates: Dates, times: number[]): Dates | undefined {
  const isDaily = Object.keys(dates).length === 0
  if (isDaily || times.every((time) => time < DAY_SECONDS)) return dates
  return times.every((time) => time >= DAY_SECONDS) ? daysAfter(dates) : undefined
}

function daysAfter({ daysOfWeek, daysOfMonth, months }: Dates): Dates | undefined {
  const nextWeekdays = daysOfWeek?.map((day) => (day % 7) + 1)
  if (daysOfMonth?.every((day) => day === LAST_DAY)) {
    const nextMonths = months?.map((month) => (month % 12) + 1)
    return tidy({ daysOfWeek: nextWeekdays, daysOfMonth: [1], months: nextMonths })
  }
  // The day after the 28th is the 29th in some months, and the 1st in another.
  const staysInMonth = daysOfMonth?.every((day) => day >= 1 && day < SHORTEST_MONTH) ?? !months
  if (!staysInMonth) return undefined
  return tidy({ daysOfWeek: nextWeekdays, daysOfMonth: daysOfMonth?.map((day) => day + 1), months })
}
