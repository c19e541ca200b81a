export type {
  AbilityOptions,
  AppOptions,
  ExtensionOptions,
  InstallOptions,
} from '../controls/app-options.js'
export type { LogEntry } from '../device/log.js'
export type { SystemDialog } from '../device/dialogs.js'
export type {
  NotificationDetails,
  NotificationQuery,
} from '../kits/NotificationKit/notificationManager/controls.js'
export type { PostedNotification } from '../kits/NotificationKit/notificationManager/posting.js'
export type { TestApp } from './test-app.js'
export type { TestClock } from './test-clock.js'
export type { ScreenQuery, WindowState } from '../kits/ArkUI/screen/controls.js'
export type { ScreenElement } from '../kits/ArkUI/screen/element.js'
export { createDevice, currentDevice, type DeviceOptions, type TestDevice } from './test-device.js'
export type { Call } from '../kits/CallServiceKit/voipCall/service.js'
export type { MediaItem } from '../kits/MediaLibraryKit/photoAccessHelper/gallery.js'
export type { PushServer } from '../kits/PushKit/pushService/controls.js'
export type { PushRequest, PushResult } from '../kits/PushKit/pushService/request.js'
