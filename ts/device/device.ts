import type { Clock } from '../timers/clock.js'
import { Listeners } from '../util/listeners.js'
import { App } from './app.js'
import { DeviceLog } from './log.js'
import type { AppManifest } from './manifest.js'
import { Registry } from './registry.js'

/** What a system service may do when its device restarts or shuts down. Apps are dead by then. */
export interface ServiceLifecycle {
  reboot?(): void | Promise<void>
  close?(): void | Promise<void>
}

export interface DeviceSettings {
  clock: Clock
  timeZone: string
  dataDir: string
  /** A test device keeps a phone's permissions and quotas; the default device has neither. */
  isTestDevice: boolean
}

/** Owns all state: the clock, the installed apps, and the system services that the kits bring. */
export class Device {
  readonly clock: Clock
  readonly dataDir: string
  readonly isTestDevice: boolean
  readonly log = new DeviceLog(this)
  readonly timeZoneChanged = new Listeners()
  /** The platform members that apps reached for, and ohkits lacks. */
  readonly unbuiltUsed = new Set<string>()
  readonly #apps = new Map<string, App>()
  readonly #services = new Registry<Device, object & ServiceLifecycle>(this)
  #timeZone: string
  #closing: Promise<void> | undefined
  #isClosed = false

  constructor(settings: DeviceSettings) {
    this.clock = settings.clock
    this.dataDir = settings.dataDir
    this.isTestDevice = settings.isTestDevice
    this.#timeZone = settings.timeZone
  }

  get timeZone(): string {
    return this.#timeZone
  }

  set timeZone(name: string) {
    this.#timeZone = name
    this.timeZoneChanged.emit()
  }

  get apps(): ReadonlyMap<string, App> {
    return this.#apps
  }

  get isClosed(): boolean {
    return this.#isClosed
  }

  /** This device's instance of a system service, started at first use. */
  service<T extends object>(Service: new (device: Device) => T): T {
    return this.#services.get(Service)
  }

  install(manifest: AppManifest): App {
    if (this.#apps.has(manifest.bundleName)) {
      throw new Error(`${manifest.bundleName} is already installed.`)
    }
    const app = new App(this, manifest, this.#apps.size)
    this.#apps.set(app.bundleName, app)
    return app
  }

  async reboot(): Promise<void> {
    await this.#killApps()
    for (const service of this.#services.all()) await service.reboot?.()
  }

  async close(): Promise<void> {
    return (this.#closing ??= this.#shutDown())
  }

  async #shutDown(): Promise<void> {
    await this.#killApps()
    this.#isClosed = true
    for (const service of this.#services.all().reverse()) await service.close?.()
    this.clock.cancelAll()
  }

  async #killApps(): Promise<void> {
    for (const app of this.#apps.values()) await app.kill()
  }
}
