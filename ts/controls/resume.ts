import type { Device } from '../device/device.js'
import { DeviceJobs } from '../device/jobs.js'

/** Each kind of durable job, and the service that picks those jobs up when it is made. */
const SERVICES: Readonly<Record<string, new (device: Device) => object>> = {}

/** Starts the services that an earlier run of this device left jobs for. */
export function resumeJobs(device: Device): void {
  const jobs = device.service(DeviceJobs)
  for (const [kind, Service] of Object.entries(SERVICES)) {
    if (jobs.mayHave(kind)) device.service(Service)
  }
}
