import type { Device } from '../device/device.js'
import { DialogControls } from '../device/dialogs.js'
import type { LogEntry } from '../device/log.js'
import { Microphone } from '../kits/AudioKit/audio/microphone.js'
import { SpeechControls } from '../kits/CoreSpeechKit/controls.js'
import { NotificationControls } from '../kits/NotificationKit/notificationManager/controls.js'

export interface LogControls {
  /** The latest 10,000 lines, oldest first. */
  entries(): LogEntry[]
  /** Calls back at each new line. Returns the function that unsubscribes. */
  subscribe(listener: (entry: LogEntry) => void): () => void
}

/** A device from the outside: the controls that the default device and test devices share. */
export class DeviceControls {
  /** @internal */
  readonly system: Device

  /** @internal */
  constructor(system: Device) {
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

  get notifications(): NotificationControls {
    return this.system.service(NotificationControls)
  }

  get microphone(): Microphone {
    return this.system.service(Microphone)
  }

  get speech(): SpeechControls {
    return this.system.service(SpeechControls)
  }

  /** Ends the apps and services, so that nothing of the device keeps Node running. */
  async close(): Promise<void> {
    await this.system.close()
  }
}
