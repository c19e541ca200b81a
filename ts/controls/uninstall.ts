import type { App } from '../device/app.js'
import { forgetSystemKeys } from '../kits/ArkData/relationalStore/keys.js'
import { ReminderService } from '../kits/BackgroundTasksKit/reminderAgentManager/service.js'
import { WorkService } from '../kits/BackgroundTasksKit/workScheduler/service.js'
import { NotificationService } from '../system/notifications/service.js'
import { PushCloud } from '../kits/PushKit/pushService/cloud.js'

/** Removes an app, and all that the system keeps for it. */
export async function uninstall(app: App): Promise<void> {
  const { device, bundleName } = app
  await device.uninstall(app)
  await device.service(ReminderService).cancelAll(app)
  device.service(WorkService).clear(app)
  device.service(NotificationService).forget(bundleName)
  device.service(PushCloud).forget(bundleName)
  forgetSystemKeys(app)
}
