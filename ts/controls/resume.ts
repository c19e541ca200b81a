import type { Device, ServiceLifecycle } from '../device/device.js'
import { DeviceJobs } from '../device/jobs.js'
import { hasStoredState } from '../device/stored-state.js'
import { declarationIn } from '../system/modules/declared.js'
import { LEFTOVERS } from '../system/modules/folders.generated.js'

const POLL_MS = 1000

/** Starts the services that an earlier run of this device left something to do for. */
export function resumeJobs(device: Device): void {
  if (device.policies.sharesFiles) device.service(Lookout)
  for (const folder of foldersWithLeftovers(device)) resume(device, folder)
}

function foldersWithLeftovers(device: Device): string[] {
  return Object.entries(LEFTOVERS).flatMap(([folder, { jobs, state }]) => {
    const hasJobs = jobs !== undefined && device.service(DeviceJobs).mayHave(jobs)
    const hasState = state !== undefined && hasStoredState(device, state)
    return hasJobs || hasState ? [folder] : []
  })
}

function resume(device: Device, folder: string): void {
  device.service(declarationIn(folder).resume!.service)
}

/** Starts a service once another process stores something for it, so that this one can take over. */
class Lookout implements ServiceLifecycle {
  readonly #timer: NodeJS.Timeout
  readonly #reported = new Set<string>()

  constructor(private readonly device: Device) {
    this.#timer = setInterval(() => this.#look(), POLL_MS).unref()
  }

  close(): void {
    clearInterval(this.#timer)
  }

  #look(): void {
    if (this.device.isClosed) return
    for (const folder of foldersWithLeftovers(this.device)) {
      try {
        resume(this.device, folder)
      } catch (error) {
        const { message } = error as Error
        if (!this.#reported.has(message)) this.device.log.warn('resume', message)
        this.#reported.add(message)
      }
    }
  }
}
