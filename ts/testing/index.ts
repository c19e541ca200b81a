export type { AbilityOptions, AppOptions, ExtensionOptions } from '../controls/app-options.js'
export type { LogEntry } from '../device/log.js'
export type { SystemDialog } from '../device/dialogs.js'
export type {
  NotificationDetails,
  NotificationQuery,
} from '../kits/NotificationKit/notificationManager/controls.js'
export type { PostedNotification } from '../kits/NotificationKit/notificationManager/posting.js'
export type { TestApp } from './test-app.js'
export type { TestClock } from './test-clock.js'
export { createDevice, type DeviceOptions, type TestDevice } from './test-device.js'
