import * as v from 'valibot'

import { lenient } from '../../../device/operation.js'
import { integer, truncated } from '../../../util/validate.js'
import { parameters } from '../../../system/wants/schema.js'
import { SlotType } from '../../../system/notifications/enums.js'
import { ActionButtonType, ReminderType, RingChannel } from './enums.js'

const SHORTEST_INTERVAL_S = 30
const LONGEST_RING_S = 30 * 60
const MAX_BUTTONS = 3

const text = lenient(v.string())
const count = v.pipe(
  truncated,
  v.transform((value) => Math.max(value, 0)),
)
const listOf = (max: number) => v.optional(v.array(integer(1, max)))
const timeOfDay = { hour: integer(0, 23), minute: integer(0, 59) }

const localDateTime = v.pipe(
  v.object({
    year: integer(1, 9999),
    month: integer(1, 12),
    day: integer(1, 31),
    ...timeOfDay,
    second: v.optional(integer(0, 59)),
  }),
  v.check(
    ({ year, month, day }) => day <= new Date(Date.UTC(year, month, 0)).getUTCDate(),
    'The month has no such day',
  ),
)

const wantAgent = v.object({
  pkgName: text,
  abilityName: text,
  uri: text,
  parameters: lenient(parameters),
})

const actionButton = v.object({
  title: v.string(),
  titleResource: text,
  type: v.enum(ActionButtonType),
  wantAgent: lenient(wantAgent),
})

const common = {
  title: text,
  content: text,
  expiredContent: text,
  snoozeContent: text,
  titleResourceId: lenient(truncated),
  contentResourceId: lenient(truncated),
  expiredContentResourceId: lenient(truncated),
  snoozeContentResourceId: lenient(truncated),
  actionButton: v.optional(
    v.pipe(
      v.array(v.nullish(actionButton)),
      v.transform((all) => all.filter((each) => !!each).slice(0, MAX_BUTTONS)),
    ),
  ),
  wantAgent: lenient(wantAgent),
  maxScreenWantAgent: lenient(wantAgent),
  ringDuration: v.optional(
    v.pipe(
      truncated,
      v.minValue(0),
      v.transform((seconds) => Math.min(seconds, LONGEST_RING_S)),
    ),
  ),
  ringChannel: v.optional(v.enum(RingChannel)),
  customRingUri: text,
  snoozeTimes: lenient(count),
  timeInterval: lenient(
    v.pipe(
      count,
      v.transform((seconds) => seconds && Math.max(seconds, SHORTEST_INTERVAL_S)),
    ),
  ),
  notificationId: lenient(truncated),
  groupId: text,
  slotType: v.optional(v.enum(SlotType)),
  snoozeSlotType: v.optional(v.enum(SlotType)),
  tapDismissed: lenient(v.boolean()),
  autoDeletedTime: lenient(truncated),
}

const timer = v.object({
  ...common,
  reminderType: v.literal(ReminderType.REMINDER_TYPE_TIMER),
  triggerTimeInSeconds: v.pipe(truncated, v.minValue(1), v.maxValue(2 ** 32)),
})

const alarm = v.object({
  ...common,
  ...timeOfDay,
  reminderType: v.literal(ReminderType.REMINDER_TYPE_ALARM),
  daysOfWeek: listOf(7),
})

const calendar = v.object({
  ...common,
  reminderType: v.literal(ReminderType.REMINDER_TYPE_CALENDAR),
  dateTime: localDateTime,
  endDateTime: v.optional(localDateTime),
  repeatMonths: listOf(12),
  repeatDays: listOf(31),
  daysOfWeek: listOf(7),
})

export const reminderRequest = v.variant('reminderType', [timer, alarm, calendar])

export type CheckedRequest = v.InferOutput<typeof reminderRequest>
export type ReminderRequest = v.InferInput<typeof reminderRequest>
export type ReminderRequestTimer = v.InferInput<typeof timer>
export type ReminderRequestAlarm = v.InferInput<typeof alarm>
export type ReminderRequestCalendar = v.InferInput<typeof calendar>
export type LocalDateTime = v.InferInput<typeof localDateTime>
export type ActionButton = v.InferInput<typeof actionButton>
export type WantAgent = v.InferInput<typeof wantAgent>
export type MaxScreenWantAgent = WantAgent
