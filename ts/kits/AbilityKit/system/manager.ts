import type { App } from '../../../device/app.js'
import type { Device } from '../../../device/device.js'
import type { AppProcess } from '../../../device/process.js'
import { Context } from '../context/context.js'
import type { Want } from '../Want/index.js'

export interface AbilityStart {
  want: Want
  /** The bundle name of the app that asked. Absent when the system did. */
  caller?: string
  startedAt: number
}

/** The system service that starts abilities and decides which app is on screen. */
export class AbilityManager {
  readonly history: AbilityStart[] = []

  constructor(private readonly device: Device) {}

  /** Starts the ability that `want` asks for. With no caller, the system asks. */
  async start(want: Want, caller?: App): Promise<void> {
    this.history.push({ want, caller: caller?.bundleName, startedAt: this.device.clock.now() })
    const app = this.device.apps.get(want.bundleName ?? '')
    if (app !== undefined) await this.foreground(app)
  }

  async foreground(app: App): Promise<void> {
    app.start()
    for (const each of this.device.apps.values()) each.isForeground = each === app
  }

  async background(app: App): Promise<void> {
    app.isForeground = false
  }

  contextOf(process: AppProcess): Context {
    return process.local(Context)
  }
}
