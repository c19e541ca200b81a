import { Api } from '../../../../device/operation.js'
import { operations } from '../operations.js'

export * as default from './index.js'
export * from '../../../../system/notifications/enums.js'

const api = new Api('notification', { noError: 'code 0', badArguments: 'reject' })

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
