import * as v from 'valibot'

import { Api } from '../../../device/operation.js'
import { anyContext } from '../../../system/context/origin.js'
import { operations, serviceOf } from './operations.js'
import { offerSwitch } from './publish.js'

export * as default from './index.js'
export * from '../../../system/notifications/enums.js'
export type {
  NotificationActionButton,
  NotificationBasicContent,
  NotificationContent,
  NotificationLongTextContent,
  NotificationMultiLineContent,
  NotificationPictureContent,
  NotificationRequest,
  NotificationTemplate,
} from '../../../system/notifications/request.js'
export type { NotificationSlot } from '../../../system/notifications/slots.js'

const api = new Api('notificationManager')

export const {
  publish,
  cancel,
  cancelAll,
  cancelGroup,
  getActiveNotificationCount,
  getActiveNotifications,
  addSlot,
  getSlot,
  getSlots,
  removeSlot,
  removeAllSlots,
  isSupportTemplate,
  isDistributedEnabled,
  requestEnableNotification,
} = operations(api)

export const { async: isNotificationEnabled, sync: isNotificationEnabledSync } = api.operation(
  'isNotificationEnabled',
  [],
  (caller) => serviceOf(caller).isEnabled(caller.app.bundleName),
)

export const setBadgeNumber = api.operation(
  'setBadgeNumber',
  [v.pipe(v.number(), v.finite())],
  (caller, count) => serviceOf(caller).settings.setBadge(caller.app.bundleName, Math.trunc(count)),
).async

export const getNotificationSetting = api.operation('getNotificationSetting', [], (caller) => {
  const isEnabled = serviceOf(caller).isEnabled(caller.app.bundleName)
  return { vibrationEnabled: isEnabled, soundEnabled: isEnabled }
}).async

/** Resolves once the settings are open, as on the platform. */
export const openNotificationSettings = api.operation(
  'openNotificationSettings',
  [anyContext],
  (caller) => {
    offerSwitch(caller).catch((error: unknown) => caller.crash(error))
  },
).async
