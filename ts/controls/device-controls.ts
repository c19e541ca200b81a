import { ConditionControls } from '../device/conditions/controls.js'
import type { Device } from '../device/device.js'
import { DialogControls } from '../device/dialogs.js'
import type { LogEntry } from '../device/log.js'
import { ModuleControls } from './controls.generated.js'

export interface LogControls {
  /** The latest 10,000 lines, oldest first. */
  entries(): LogEntry[]
  /** Calls back at each new line. Returns the function that unsubscribes. */
  subscribe(listener: (entry: LogEntry) => void): () => void
}

/** A device from the outside: the controls that the default device and test devices share. */
export class DeviceControls extends ModuleControls {
  /** @internal */
  readonly system: Device

  /** @internal */
  constructor(system: Device) {
    super()
    this.system = system
  }

  /** The folder that holds everything the device stores. */
  get dataDir(): string {
    return this.system.dataDir
  }

  get timeZone(): string {
    return this.system.timeZone
  }

  get log(): LogControls {
    const { log } = this.system
    return { entries: () => log.entries(), subscribe: (listener) => log.written.add(listener) }
  }

  get dialogs(): DialogControls {
    return this.system.service(DialogControls)
  }

  get battery(): ConditionControls['battery'] {
    return this.system.service(ConditionControls).battery
  }

  get storage(): ConditionControls['storage'] {
    return this.system.service(ConditionControls).storage
  }

  get idle(): ConditionControls['idle'] {
    return this.system.service(ConditionControls).idle
  }

  /** Ends the apps and services, so that nothing of the device keeps Node running. */
  async close(): Promise<void> {
    await this.system.close()
  }
}
