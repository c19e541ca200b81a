import * as v from 'valibot'

import { BusinessError } from '../../../device/business-error.js'
import { Api } from '../../../device/operation.js'
import type { AppProcess } from '../../../device/process.js'
import { temporal } from '../../../util/time-zone.js'
import { integer } from '../../../util/validate.js'
import { slotType } from '../../../system/notifications/slots.js'
import { NotificationService } from '../../../system/notifications/service.js'
import { dateAt } from './occurrence.js'
import { type ReminderRequest, reminderRequest } from './request.js'
import { ReminderService } from './service.js'

export * as default from './index.js'
export * from './enums.js'
export type {
  ActionButton,
  LocalDateTime,
  MaxScreenWantAgent,
  ReminderRequest,
  ReminderRequestAlarm,
  ReminderRequestCalendar,
  ReminderRequestTimer,
  WantAgent,
} from './request.js'

export interface ReminderInfo {
  reminderId: number
  reminderReq: ReminderRequest
}

const INVALID_PARAMETER = 1700007

const api = new Api('reminderAgentManager', { throwsStringCodes: true })

const id = integer(0, Number.MAX_SAFE_INTEGER)
const slot = v.pipe(
  v.object({ type: v.optional(slotType), notificationType: v.optional(slotType) }),
  v.transform(({ type, notificationType }) => notificationType ?? type),
  v.nonOptional(v.optional(slotType), 'A slot needs a type'),
)

const serviceOf = ({ device }: AppProcess) => device.service(ReminderService)

function permitted(caller: AppProcess): ReminderService {
  caller.app.requirePermission('ohos.permission.PUBLISH_AGENT_REMINDER')
  return serviceOf(caller)
}

async function validReminders(caller: AppProcess): Promise<ReminderInfo[]> {
  const all = await serviceOf(caller).list(caller.app.bundleName)
  return all
    .sort((a, b) => a.id - b.id)
    .map(({ id, request }) => ({ reminderId: id, reminderReq: request }))
}

export const publishReminder = api.operation(
  'publishReminder',
  [reminderRequest],
  async (caller, request) => permitted(caller).publish(caller.app, request),
).async

export const updateReminder = api
  .with({ argumentError: (reason) => new BusinessError(INVALID_PARAMETER, reason) })
  .operation('updateReminder', [id, reminderRequest], async (caller, id, request) =>
    permitted(caller).update(caller.app, id, request),
  ).async

export const cancelReminder = api.operation('cancelReminder', [id], async (caller, id) =>
  serviceOf(caller).cancel(caller.app, id),
).async

export const cancelAllReminders = api.operation('cancelAllReminders', [], async (caller) =>
  serviceOf(caller).cancelAll(caller.app),
).async

export const getAllValidReminders = api.operation('getAllValidReminders', [], validReminders).async

export const getValidReminders = api.operation('getValidReminders', [], async (caller) =>
  (await validReminders(caller)).map(({ reminderReq }) => reminderReq),
).async

export const addExcludeDate = api.operation(
  'addExcludeDate',
  [id, v.date()],
  async (caller, id, date) =>
    permitted(caller).changeExcludedDates(caller.app, id, (dates) => [
      ...dates,
      dateAt(Number(date), caller.device.timeZone),
    ]),
).async

export const deleteExcludeDates = api.operation('deleteExcludeDates', [id], async (caller, id) =>
  permitted(caller).changeExcludedDates(caller.app, id, () => []),
).async

export const getExcludeDates = api.operation('getExcludeDates', [id], async (caller, id) => {
  const dates = await permitted(caller).excludedDates(caller.app, id)
  const midnight = (date: string) =>
    temporal().PlainDate.from(date).toZonedDateTime(caller.device.timeZone)
  return dates.map((date) => new Date(midnight(date).epochMilliseconds))
}).async

export const addNotificationSlot = api.operation(
  'addNotificationSlot',
  [slot],
  ({ app, device }, type) =>
    device.service(NotificationService).settings.addSlot(app.bundleName, type),
).async

export const removeNotificationSlot = api
  .with({ throwsStringCodes: false })
  .operation('removeNotificationSlot', [slotType], ({ app, device }, type) => {
    device.service(NotificationService).settings.removeSlot(app.bundleName, type)
  }).async
