import * as v from 'valibot'

import { integer } from '../../../util/validate.js'

export enum ReminderType {
  REMINDER_TYPE_TIMER = 0,
  REMINDER_TYPE_CALENDAR = 1,
  REMINDER_TYPE_ALARM = 2,
}

const listOf = (max: number) => v.optional(v.array(integer(1, max)))
const timeOfDay = { hour: integer(0, 23), minute: integer(0, 59) }

const common = {
  title: v.optional(v.string()),
  content: v.optional(v.string()),
  notificationId: v.optional(v.number()),
}

const timer = v.looseObject({
  ...common,
  reminderType: v.literal(ReminderType.REMINDER_TYPE_TIMER),
  triggerTimeInSeconds: integer(1, 2 ** 32),
})

const alarm = v.looseObject({
  ...common,
  ...timeOfDay,
  reminderType: v.literal(ReminderType.REMINDER_TYPE_ALARM),
  daysOfWeek: listOf(7),
})

const calendar = v.looseObject({
  ...common,
  reminderType: v.literal(ReminderType.REMINDER_TYPE_CALENDAR),
  dateTime: v.object({
    year: integer(1970, 9999),
    month: integer(1, 12),
    day: integer(1, 31),
    ...timeOfDay,
    second: v.optional(integer(0, 59)),
  }),
  repeatMonths: listOf(12),
  repeatDays: listOf(31),
  daysOfWeek: listOf(7),
})

export const reminderRequest = v.variant('reminderType', [timer, alarm, calendar])

export type ReminderRequest = v.InferInput<typeof reminderRequest>
export type ReminderRequestTimer = v.InferInput<typeof timer>
export type ReminderRequestAlarm = v.InferInput<typeof alarm>
export type ReminderRequestCalendar = v.InferInput<typeof calendar>
