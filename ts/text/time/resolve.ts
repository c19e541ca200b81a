import type { Temporal } from 'temporal-polyfill'

import { zonedAt } from '../../util/time-zone.js'
import { candidateDays, type Days } from './dates.js'
import { type Fields, isPinned, isShift, statesAny } from './fields.js'

/** An instant, or a stretch of time, in epoch milliseconds. */
export interface TimeValue {
  start: number
  /** Exclusive. Present for a range (3点到5点) or a period (明天, 下周). */
  end?: number
}

type Now = Temporal.ZonedDateTime

/** On a named day, 1点 to 5点 mean the afternoon. */
const FIRST_WAKING_HOUR = 6

/** What one expression means, or several joined by marks such as 到. */
export function resolveChain([first, ...rest]: Fields[], now: Now): TimeValue | undefined {
  if (!first) return undefined
  const [second, ...others] = rest
  if (second && sharesTimeOfDay(first, second)) {
    return resolveChain([{ ...second, ...first, Through: second.Weekday }, ...others], now)
  }
  const last = rest.at(-1)
  return last ? resolveRange(first, last, now) : resolve(first, now)
}

/** In 周一到周五早上7点 the time belongs to each of the days. */
function sharesTimeOfDay(from: Fields, to: Fields): boolean {
  const spansWeekdays = (from.Weekday ?? 7) < (to.Weekday ?? 0) && !isPinned(to)
  return spansWeekdays && to.Hour !== undefined && !statesAny(from, 'Hour', 'PartStart')
}

/** What a single expression means: if it leaves a choice, the first time that is not over. */
function resolve(fields: Fields, now: Now): TimeValue | undefined {
  if (fields.Lunar) return undefined
  if (!statesAny(fields, 'Hour', 'PartStart')) {
    if (isShift(fields)) return shifted(fields, now)
    // 每天 and 每月 do not say when.
    if (!isPinned(fields) && !statesAny(fields, 'Month', 'Day', 'Weekday')) return undefined
  }
  const nowMs = now.epochMilliseconds
  // On a Monday, 周一 is today and 每周一 starts next week.
  const mayHaveBegun = !statesAny(fields, 'Daily', 'Recurring')
  let past: TimeValue | undefined
  for (const days of candidateDays(fields, now.toPlainDate())) {
    for (const value of valuesOn(days, fields, now)) {
      if (value.start >= nowMs || (mayHaveBegun && (value.end ?? value.start) > nowMs)) return value
      past ??= value
    }
  }
  return past
}

/** What a range means. Its end is the first such time after its start. */
function resolveRange(from: Fields, to: Fields, now: Now): TimeValue | undefined {
  // An end that is sure of its half of the day settles the start's: 9点到17点, 10点到凌晨2点.
  const settles = isAmbiguous(from) && to.Hour !== undefined && !isAmbiguous(to)
  const hour = (from.Hour ?? 0) % 12
  const readings = settles
    ? [hour, hour + 12].map((Hour) => ({ ...from, Hour, TwelveHour: undefined }))
    : [from]
  return readings
    .flatMap((reading) => between(reading, to, now) ?? [])
    .sort((a, b) => a.end - a.start - (b.end - b.start))[0]
}

function between(from: Fields, to: Fields, now: Now): Required<TimeValue> | undefined {
  const start = resolve(from, now)?.start
  if (start === undefined) return undefined
  const after = zonedAt(start + 1, now.timeZoneId)
  // 2月1日到30日 stays in February, and so has no value.
  const sameMonth = to.Month === undefined && (to.Day ?? 0) >= after.day
  const last = isPinned(to)
    ? resolve(to, now)
    : resolve(sameMonth ? { ...to, Year: after.year, Month: after.month } : to, after)
  const end = last?.end ?? last?.start
  return end !== undefined && end > start ? { start, end } : undefined
}

function isAmbiguous(fields: Fields): boolean {
  return fields.TwelveHour !== undefined && fields.PartStart === undefined
}

/** Months and days keep the time on the clock; seconds are elapsed time. */
function shifted({ ShiftMonths, ShiftDays, ShiftSeconds }: Fields, now: Now): TimeValue {
  const duration = { months: ShiftMonths ?? 0, days: ShiftDays ?? 0, seconds: ShiftSeconds ?? 0 }
  return { start: now.add(duration).epochMilliseconds }
}

function* valuesOn({ first, length }: Days, fields: Fields, now: Now): Generator<TimeValue> {
  const { Hour, Minute = 0, Second = 0, PartStart, PartEnd = 24, UtcOffset } = fields
  const zone = UtcOffset === undefined ? now.timeZoneId : 'UTC'
  // A time that daylight saving skips moves forward by the gap.
  const at = (hours: number, minutes = 0): number =>
    first
      .toPlainDateTime()
      .add({ seconds: hours * 3600 + minutes * 60 + Second })
      .toZonedDateTime(zone).epochMilliseconds

  if (Hour === undefined && PartStart === undefined) {
    yield { start: at(0), end: at(length * 24) }
    return
  }
  for (let midnight = 0; midnight < length * 24; midnight += 24) {
    if (Hour === undefined) {
      yield { start: at(midnight + (PartStart ?? 0)), end: at(midnight + PartEnd) }
      continue
    }
    for (const hour of hoursMeant(Hour, fields)) {
      yield { start: at(midnight + hour, Minute - (UtcOffset ?? 0)) }
    }
  }
}

/** The hours after midnight that `hour` may stand for, in order of preference. */
function hoursMeant(hour: number, fields: Fields): number[] {
  const { PartStart, PartEnd = 24 } = fields
  if (PartStart !== undefined && hour <= 12) {
    // The reading nearest to the part of the day: 晚上12点 is 24, 中午1点 is 13.
    const distance = (reading: number): number => Math.max(PartStart - reading, reading - PartEnd)
    const readings = [24, 12, 0].map((half) => half + (hour % 12))
    return readings.sort((a, b) => distance(a) - distance(b)).slice(0, 1)
  }
  if (!fields.TwelveHour) return [hour]
  if (!isPinned(fields) && !statesAny(fields, 'Day', 'Weekday', 'Daily')) {
    return [hour % 12, (hour % 12) + 12]
  }
  if (hour < FIRST_WAKING_HOUR) return [hour + 12]
  // 今天8点, said at noon, is this evening.
  return fields.DayOffset === 0 ? [hour, hour + 12] : [hour]
}
