import type { App } from '../../../device/app.js'
import type { Device, ServiceLifecycle } from '../../../device/device.js'
import type { AppProcess } from '../../../device/process.js'
import { Listeners } from '../../../util/listeners.js'
import { ResourceType } from './enums.js'

export const RESOURCE_TYPES: ResourceType[] = Object.values(ResourceType).filter(
  (value) => typeof value === 'number',
)

/** One resource that a system app, or one of its processes, may use in the background. */
export interface Grant {
  type: ResourceType
  process: AppProcess
  isForProcess: boolean
  reason: string
  timeout: number
  isPersistent: boolean
}

/** Keeps the efficiency resources of system apps, each until its time is up. */
export class ResourceService implements ServiceLifecycle {
  readonly granted = new Listeners()
  /** With when each ends, by uptime. */
  readonly #grants = new Map<Grant, number>()

  constructor(private readonly device: Device) {}

  of(app: App): Grant[] {
    const now = this.device.clock.uptime()
    for (const [grant, endsAt] of this.#grants)
      if (endsAt <= now || (grant.isForProcess && !grant.process.isAlive))
        this.#grants.delete(grant)
    return [...this.#grants.keys()].filter(({ process }) => process.app === app)
  }

  grant(grant: Grant): void {
    const { process, type, isForProcess, isPersistent, timeout } = grant
    this.release(process.app, (old) => old.type === type && old.isForProcess === isForProcess)
    this.#grants.set(grant, isPersistent ? Infinity : this.device.clock.uptime() + timeout)
    this.granted.emit()
  }

  release(app: App, matches: (grant: Grant) => boolean = () => true): void {
    for (const grant of this.of(app).filter(matches)) this.#grants.delete(grant)
  }

  reboot(): void {
    this.#grants.clear()
  }
}
