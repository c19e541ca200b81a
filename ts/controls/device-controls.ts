import { ConditionControls } from '../device/conditions/controls.js'
import type { Device } from '../device/device.js'
import { DialogControls } from '../device/dialogs.js'
import type { LogEntry } from '../device/log.js'
import { AbilityControls } from '../system/abilities/controls.js'
import { Microphone } from '../system/microphone/microphone.js'
import { ContinuousTaskControls } from '../kits/BackgroundTasksKit/backgroundTaskManager/controls.js'
import { ReminderControls } from '../kits/BackgroundTasksKit/reminderAgentManager/controls.js'
import { WorkControls } from '../kits/BackgroundTasksKit/workScheduler/controls.js'
import { CallControls } from '../kits/CallServiceKit/voipCall/controls.js'
import { CameraControls } from '../kits/CameraKit/cameraPicker/capture.js'
import { DocumentControls } from '../kits/CoreFileKit/picker/documents.js'
import { SpeechControls } from '../kits/CoreSpeechKit/controls.js'
import { NotificationControls } from '../system/notifications/controls.js'
import { GalleryControls } from '../kits/MediaLibraryKit/photoAccessHelper/gallery.js'
import { PushControls } from '../kits/PushKit/pushService/controls.js'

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

  get abilities(): AbilityControls {
    return this.system.service(AbilityControls)
  }

  get reminders(): ReminderControls {
    return this.system.service(ReminderControls)
  }

  get work(): WorkControls {
    return this.system.service(WorkControls)
  }

  get continuousTasks(): ContinuousTaskControls {
    return this.system.service(ContinuousTaskControls)
  }

  get battery(): ConditionControls['battery'] {
    return this.system.service(ConditionControls).battery
  }

  get network(): ConditionControls['network'] {
    return this.system.service(ConditionControls).network
  }

  get storage(): ConditionControls['storage'] {
    return this.system.service(ConditionControls).storage
  }

  get idle(): ConditionControls['idle'] {
    return this.system.service(ConditionControls).idle
  }

  get microphone(): Microphone {
    return this.system.service(Microphone)
  }

  get speech(): SpeechControls {
    return this.system.service(SpeechControls)
  }

  get push(): PushControls {
    return this.system.service(PushControls)
  }

  get calls(): CallControls {
    return this.system.service(CallControls)
  }

  get gallery(): GalleryControls {
    return this.system.service(GalleryControls)
  }

  get camera(): CameraControls {
    return this.system.service(CameraControls)
  }

  get documents(): DocumentControls {
    return this.system.service(DocumentControls)
  }

  /** Ends the apps and services, so that nothing of the device keeps Node running. */
  async close(): Promise<void> {
    await this.system.close()
  }
}
