import type { Device } from '../device/device.js'
import { DeviceJobs } from '../device/jobs.js'
import { hasStoredState } from '../device/stored-state.js'
import { ReminderService } from '../kits/BackgroundTasksKit/reminderAgentManager/service.js'
import { REMINDER_JOBS } from '../kits/BackgroundTasksKit/reminderAgentManager/store.js'
import { WORK_STATE, WorkService } from '../kits/BackgroundTasksKit/workScheduler/service.js'

/** Starts the services that an earlier run of this device left something to do for. */
export function resumeJobs(device: Device): void {
  if (device.service(DeviceJobs).mayHave(REMINDER_JOBS)) device.service(ReminderService)
  if (hasStoredState(device, WORK_STATE)) device.service(WorkService)
}
