import { type Fields, isPinned, namesDay } from './fields.js'

/** On a named day, 1点 to 5点 mean the afternoon. */
const FIRST_WAKING_HOUR = 6
const NOON = 12

/** The hours after midnight that `hour` may stand for, in order of preference. */
export function hoursMeant(hour: number, fields: Fields): number[] {
  const { PartStart, PartEnd = 24 } = fields
  if (PartStart !== undefined && hour <= 12) {
    // 下午11点 is late for an afternoon, but it is no morning.
    if (PartStart === NOON) return [NOON + (hour % 12)]
    // The reading nearest to the part of the day: 晚上12点 is 24, 中午1点 is 13.
    const distance = (reading: number): number => Math.max(PartStart - reading, reading - PartEnd)
    const readings = [24, 12, 0].map((half) => half + (hour % 12))
    return readings.sort((a, b) => distance(a) - distance(b)).slice(0, 1)
  }
  if (!fields.TwelveHour) return [hour]
  if (!isPinned(fields) && !namesDay(fields)) return [hour % 12, (hour % 12) + 12]
  if (hour < FIRST_WAKING_HOUR) return [hour + 12]
  // 今天8点, said at noon, is this evening.
  return fields.DayOffset === 0 ? [hour, hour + 12] : [hour]
}
