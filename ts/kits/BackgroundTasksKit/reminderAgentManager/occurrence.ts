import { type CalendarRule, nextOccurrence } from '../../../util/calendar/rule.js'
import { temporal, zonedAt } from '../../../util/time-zone.js'
import { ReminderType } from './enums.js'
import type { CheckedRequest, LocalDateTime } from './request.js'

/** What decides when a reminder rings. */
export interface Timing {
  request: CheckedRequest
  timeZone: string
  /** Local dates, as YYYY-MM-DD. */
  excludedDates: string[]
}

const instantOf = (time: LocalDateTime, timeZone: string) =>
  temporal().ZonedDateTime.from({ ...time, timeZone }).epochMilliseconds

export const dateAt = (epochMs: number, timeZone: string): string =>
  zonedAt(epochMs, timeZone).toPlainDate().toString()

/** The rule by which it repeats, if it does. */
export function repeatRule(request: CheckedRequest): CalendarRule | undefined {
  if (request.reminderType === ReminderType.REMINDER_TYPE_TIMER) return undefined
  const { daysOfWeek } = request
  const isAlarm = request.reminderType === ReminderType.REMINDER_TYPE_ALARM
  const { hour, minute, second } = isAlarm ? { ...request, second: 0 } : request.dateTime
  if (!isAlarm && request.repeatMonths?.length && request.repeatDays?.length) {
    return { hour, minute, second, months: request.repeatMonths, daysOfMonth: request.repeatDays }
  }
  return daysOfWeek?.length ? { hour, minute, second, daysOfWeek } : undefined
}

function nextIgnoringExclusions({ request, timeZone }: Timing, after: number): number | undefined {
  const rule = repeatRule(request)
  if (request.reminderType === ReminderType.REMINDER_TYPE_CALENDAR) {
    const first = instantOf(request.dateTime, timeZone)
    if (first > after) return first
  }
  return rule && nextOccurrence(rule, timeZone, after)
}

/** When a reminder that has rung, or is set for a date, rings next. */
export function nextRing(timing: Timing, after: number): number | undefined {
  let next = nextIgnoringExclusions(timing, after)
  while (next !== undefined && timing.excludedDates.includes(dateAt(next, timing.timeZone))) {
    next = nextIgnoringExclusions(timing, next)
  }
  return next
}

/** When a reminder that is published now rings first. */
export function firstRing(timing: Timing, now: number): number | undefined {
  const { request, timeZone } = timing
  switch (request.reminderType) {
    case ReminderType.REMINDER_TYPE_TIMER:
      return now + request.triggerTimeInSeconds * 1000
    case ReminderType.REMINDER_TYPE_ALARM:
      return (
        nextRing(timing, now) ??
        nextOccurrence({ hour: request.hour, minute: request.minute }, timeZone, now)
      )
    case ReminderType.REMINDER_TYPE_CALENDAR: {
      const { dateTime, endDateTime } = request
      const isUnderWay =
        endDateTime &&
        instantOf(dateTime, timeZone) <= now &&
        now <= instantOf(endDateTime, timeZone)
      return isUnderWay ? now : nextRing(timing, now)
    }
  }
}

/** The end of a calendar reminder that has one, if that is still to come. */
export function endAfter({ request, timeZone }: Timing, now: number): number | undefined {
  if (request.reminderType !== ReminderType.REMINDER_TYPE_CALENDAR || !request.endDateTime)
    return undefined
  const end = instantOf(request.endDateTime, timeZone)
  return end > now ? end : undefined
}

export function endsBeforeItStarts({ request, timeZone }: Timing): boolean {
  if (request.reminderType !== ReminderType.REMINDER_TYPE_CALENDAR || !request.endDateTime)
    return false
  return instantOf(request.endDateTime, timeZone) < instantOf(request.dateTime, timeZone)
}

/** The instant at which clocks in `to` show what those in `from` show at `epochMs`. */
export function sameLocalTime(epochMs: number, from: string, to: string): number {
  return zonedAt(epochMs, from).toPlainDateTime().toZonedDateTime(to).epochMilliseconds
}
