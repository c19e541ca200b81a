import { lunarMonth, lunarMonthOf } from '../../../text/time/lunar.js'
import { temporal, zonedAt } from '../../../util/time-zone.js'

/** The first day of a month of thirty, which `Intl` has right. */
const LONG_MONTH = '2024-03-10'
const MID_MONTH = 14
const YEAR_AND_MONTH: string[] = ['era', 'year', 'relatedYear', 'yearName', 'month']

/**
 * `Intl` starts some Chinese months a day early or late. So the year and the month are named from
 * the middle of the true month, and the day from a month that is not in doubt.
 */
export function formatLunar(format: Intl.DateTimeFormat, date: Date): string {
  const { timeZone } = format.resolvedOptions()
  const day = zonedAt(date.getTime(), timeZone).toPlainDate()
  const month = lunarMonthOf(day)
  const first = month && lunarMonth(month)?.first
  if (!first) return format.format(date)
  const partsOn = (start: typeof day, days: number) =>
    format.formatToParts(start.add({ days }).toZonedDateTime(timeZone).epochMilliseconds)
  const corrected = [
    ...partsOn(first, MID_MONTH).filter(({ type }) => YEAR_AND_MONTH.includes(type)),
    ...partsOn(temporal().PlainDate.from(LONG_MONTH), day.since(first).days).filter(
      ({ type }) => type === 'day',
    ),
  ]
  return format
    .formatToParts(date)
    .map((part) => (corrected.find(({ type }) => type === part.type) ?? part).value)
    .join('')
}
