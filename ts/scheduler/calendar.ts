import type { Temporal } from 'temporal-polyfill'

import { zonedAt } from '../util/time-zone.js'

/** A time of day on the dates that pass every list given. */
export interface CalendarRule {
  hour: number
  minute: number
  second?: number
  /** 1 is Monday, 7 is Sunday. */
  daysOfWeek?: readonly number[]
  daysOfMonth?: readonly number[]
  months?: readonly number[]
}

/** The longest wait for a date that exists: 29 February on a given weekday, across a century. */
const HORIZON_MONTHS = 41 * 12

const allows = (list: readonly number[] | undefined, value: number) => list?.includes(value) ?? true

function* matchingDates(
  rule: CalendarRule,
  from: Temporal.PlainDate,
): Generator<Temporal.PlainDate> {
  for (let ahead = 0; ahead < HORIZON_MONTHS; ahead++) {
    const first = from.with({ day: 1 }).add({ months: ahead })
    if (!allows(rule.months, first.month)) continue
    for (let day = ahead === 0 ? from.day : 1; day <= first.daysInMonth; day++) {
      if (!allows(rule.daysOfMonth, day)) continue
      const date = first.with({ day })
      if (allows(rule.daysOfWeek, date.dayOfWeek)) yield date
    }
  }
}

/**
 * The first instant after `after` that fits the rule, if there is one. A time that a clock change
 * skips is moved on by the gap; one that it repeats counts the first time only.
 */
export function nextOccurrence(
  rule: CalendarRule,
  timeZone: string,
  after: number,
): number | undefined {
  const plainTime = { hour: rule.hour, minute: rule.minute, second: rule.second ?? 0 }
  // A gap at midnight can push yesterday's time into today.
  const yesterday = zonedAt(after, timeZone).toPlainDate().subtract({ days: 1 })
  for (const date of matchingDates(rule, yesterday)) {
    const { epochMilliseconds } = date.toZonedDateTime({ timeZone, plainTime })
    if (epochMilliseconds > after) return epochMilliseconds
  }
  return undefined
}
