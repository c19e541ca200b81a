import type { Device } from '../device/device.js'
import { DeviceJobs } from '../device/jobs.js'
import { hasStoredState } from '../device/stored-state.js'
import { declarationIn } from '../system/modules/declared.js'
import { LEFTOVERS } from '../system/modules/folders.generated.js'

/** Starts the services that an earlier run of this device left something to do for. */
export function resumeJobs(device: Device): void {
  for (const [folder, { jobs, state }] of Object.entries(LEFTOVERS)) {
    const hasJobs = jobs !== undefined && device.service(DeviceJobs).mayHave(jobs)
    const hasState = state !== undefined && hasStoredState(device, state)
    if (hasJobs || hasState) device.service(declarationIn(folder).resume!.service)
  }
}
