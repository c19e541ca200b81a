export type { LogEntry } from '../device/log.js'
export type { PostedNotification } from '../kits/NotificationKit/notificationManager/service.js'
export type { TestApp } from './test-app.js'
export type { TestClock } from './test-clock.js'
export {
  type AppOptions,
  createDevice,
  type DeviceOptions,
  type TestDevice,
} from './test-device.js'
