import * as v from 'valibot'

import { BusinessError } from '../../../device/business-error.js'
import { Api } from '../../../device/operation.js'
import { NotificationService } from './service.js'

export * from './enums.js'
export * as default from './index.js'

const NOTIFICATION_DISABLED = 1600004

const api = new Api('notificationManager')

const line = v.pipe(v.string(), v.nonEmpty())
const request = v.object({
  id: v.optional(v.number(), 0),
  content: v.looseObject({ normal: v.object({ title: line, text: line }) }),
})

export type NotificationRequest = v.InferInput<typeof request>

export const publish = api.operation('publish', [request], ({ app, device }, { id, content }) => {
  const service = device.service(NotificationService)
  if (!service.isEnabled(app.bundleName)) {
    throw new BusinessError(NOTIFICATION_DISABLED, 'Notification disabled.')
  }
  service.post({ bundleName: app.bundleName, id, ...content.normal })
}).async
