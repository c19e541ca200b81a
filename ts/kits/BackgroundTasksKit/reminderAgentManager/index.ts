import * as v from 'valibot'

import { Api } from '../../../device/operation.js'
import { reminderRequest } from './request.js'
import { ReminderService } from './service.js'

export * as default from './index.js'
export { ReminderType } from './request.js'
export type {
  ReminderRequest,
  ReminderRequestAlarm,
  ReminderRequestCalendar,
  ReminderRequestTimer,
} from './request.js'

const api = new Api('reminderAgentManager', { throwsStringCodes: true })

export const publishReminder = api.operation(
  'publishReminder',
  [reminderRequest],
  ({ app, device }, request) => {
    app.requirePermission('ohos.permission.PUBLISH_AGENT_REMINDER')
    return device.service(ReminderService).publish(app.bundleName, request)
  },
).async

export const cancelReminder = api.operation('cancelReminder', [v.number()], ({ app, device }, id) =>
  device.service(ReminderService).cancel(app.bundleName, id),
).async

export const getValidReminders = api.operation('getValidReminders', [], ({ app, device }) =>
  device
    .service(ReminderService)
    .of(app.bundleName)
    .map(({ request }) => structuredClone(request)),
).async
