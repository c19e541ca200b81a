import type { Temporal } from 'temporal-polyfill'

import { temporal, zonedAt } from '../time-zone.js'

const DAY_MS = 86_400_000
/** The longest wait for a date that exists: 29 February on a given weekday, across a century. */
const HORIZON_DAYS = 41 * 366

export interface Day {
  month: number
  dayOfMonth: number
  /** 1 is Monday, 7 is Sunday. */
  dayOfWeek: number
  daysInMonth: number
}

/** Times on a wall clock. Each list is in rising order. */
export interface Pattern {
  hours: readonly number[]
  minutes: readonly number[]
  seconds: readonly number[]
  fallsOn(day: Day): boolean
}

/** What a wall clock shows, as the epoch milliseconds at which a clock in UTC shows the same. */
type WallTime = number

function dayAt(midnight: WallTime): Day {
  const date = new Date(midnight)
  const month = date.getUTCMonth() + 1
  const dayOfMonth = date.getUTCDate()
  const dayOfWeek = date.getUTCDay() || 7
  // Day 0 of the next month.
  date.setUTCMonth(month, 0)
  return { month, dayOfMonth, dayOfWeek, daysInMonth: date.getUTCDate() }
}

/** The first time of day, in milliseconds, that is later than `after`. */
function nextTimeOfDay({ hours, minutes, seconds }: Pattern, after: number): number | undefined {
  for (const hour of hours) {
    for (const minute of minutes) {
      const start = (hour * 60 + minute) * 60_000
      if (start + 60_000 <= after) continue
      const second = seconds.find((each) => start + each * 1000 > after)
      if (second !== undefined) return start + second * 1000
    }
  }
  return undefined
}

function nextWallTime(pattern: Pattern, after: WallTime): WallTime | undefined {
  const today = Math.floor(after / DAY_MS)
  for (let day = today; day < today + HORIZON_DAYS; day++) {
    const midnight = day * DAY_MS
    if (!pattern.fallsOn(dayAt(midnight))) continue
    const time = nextTimeOfDay(pattern, after - midnight)
    if (time !== undefined) return midnight + time
  }
  return undefined
}

const offsetOf = (time: Temporal.ZonedDateTime) => time.offsetNanoseconds / 1e6

function place(wall: WallTime, timeZone: string): Temporal.ZonedDateTime {
  return temporal()
    .PlainDateTime.from(new Date(wall).toISOString().slice(0, -1))
    .toZonedDateTime(timeZone)
}

/**
 * The first instant after `after` that fits the pattern, if there is one. A time that a clock
 * change skips is moved on by the gap; one that it repeats counts the first time only.
 */
export function nextInstant(pattern: Pattern, timeZone: string, after: number): number | undefined {
  const firstFrom = (from: WallTime): number => {
    for (
      let wall: WallTime | undefined = from;
      (wall = nextWallTime(pattern, wall)) !== undefined;
    ) {
      const zoned = place(wall, timeZone)
      const instant = zoned.epochMilliseconds
      if (instant <= after) continue
      if (instant + offsetOf(zoned) === wall) return instant
      // When 02:45 moves to 03:45, a 03:15 comes before it.
      const gapEnd = zoned.add({ milliseconds: 1 }).getTimeZoneTransition('previous')!
      return Math.min(instant, firstFrom(gapEnd.epochMilliseconds + offsetOf(gapEnd) - 1))
    }
    return Infinity
  }

  const offset = offsetOf(zonedAt(after, timeZone))
  const earlierOffset = offsetOf(zonedAt(after - DAY_MS, timeZone))
  // Just after a gap, a time that it moved may still be ahead.
  const moved = earlierOffset < offset ? nextWallTime(pattern, after + earlierOffset) : undefined
  const movedTo = moved === undefined ? Infinity : place(moved, timeZone).epochMilliseconds
  const next = Math.min(firstFrom(after + offset), movedTo > after ? movedTo : Infinity)
  return next === Infinity ? undefined : next
}
