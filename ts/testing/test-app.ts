import type { App } from '../device/app.js'
import { AbilityManager } from '../kits/AbilityKit/system/manager.js'
import type { Context } from '../kits/AbilityKit/context/context.js'

/** An app installed on a test device. */
export class TestApp {
  /** @internal */
  readonly installed: App

  /** @internal */
  constructor(installed: App) {
    this.installed = installed
  }

  get bundleName(): string {
    return this.installed.bundleName
  }

  /** Runs `work` as this app: the kit calls in it, and in all that it starts, are the app's. */
  async run<T>(work: (context: Context) => T | Promise<T>): Promise<T> {
    const process = this.installed.start()
    return process.run(async () => work(process.device.service(AbilityManager).contextOf(process)))
  }

  /** Brings the app back on screen. */
  async foreground(): Promise<void> {
    await this.installed.device.service(AbilityManager).foreground(this.installed)
  }

  /** Takes the app off screen, as the home gesture would. */
  async background(): Promise<void> {
    await this.installed.device.service(AbilityManager).background(this.installed)
  }

  /** Ends the app's process at once. Its timers, listeners and memory go; what it stored stays. */
  async kill(): Promise<void> {
    await this.installed.kill()
  }
}
