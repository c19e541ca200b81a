import { nextOccurrence } from '../../../scheduler/calendar.js'
import { temporal } from '../../../util/time-zone.js'
import { type ReminderRequest, type ReminderRequestCalendar, ReminderType } from './request.js'

function nextOnCalendar(request: ReminderRequestCalendar, timeZone: string, after: number) {
  const { dateTime, repeatMonths: months, repeatDays: daysOfMonth, daysOfWeek } = request
  const first = temporal().ZonedDateTime.from({ ...dateTime, timeZone }).epochMilliseconds
  if (first > after) return first
  if (months?.length && daysOfMonth?.length) {
    return nextOccurrence({ ...dateTime, months, daysOfMonth }, timeZone, after)
  }
  return daysOfWeek?.length
    ? nextOccurrence({ ...dateTime, daysOfWeek }, timeZone, after)
    : undefined
}

/** When a reminder published at `publishedAt` next rings after `after`, if it does. */
export function nextRing(
  request: ReminderRequest,
  timeZone: string,
  publishedAt: number,
  after: number,
): number | undefined {
  const ifAhead = (time?: number) => (time !== undefined && time > after ? time : undefined)
  switch (request.reminderType) {
    case ReminderType.REMINDER_TYPE_TIMER:
      return ifAhead(publishedAt + request.triggerTimeInSeconds * 1000)
    case ReminderType.REMINDER_TYPE_ALARM: {
      const { hour, minute, daysOfWeek } = request
      return daysOfWeek?.length
        ? nextOccurrence({ hour, minute, daysOfWeek }, timeZone, after)
        : ifAhead(nextOccurrence({ hour, minute }, timeZone, publishedAt))
    }
    case ReminderType.REMINDER_TYPE_CALENDAR:
      return nextOnCalendar(request, timeZone, after)
  }
}
