import { mkdirSync, mkdtempSync } from 'node:fs'
import { rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import path from 'node:path'
import * as v from 'valibot'

import { type AppOptions, manifestOf } from '../controls/app-options.js'
import { DeviceControls } from '../controls/device-controls.js'
import { resumeJobs } from '../controls/resume.js'
import { Device } from '../device/device.js'
import { DeviceJobs } from '../device/jobs.js'
import { TestSpeechControls } from '../kits/CoreSpeechKit/controls.js'
import { VirtualClock } from '../timers/virtual-clock.js'
import { timeZoneName } from '../util/time-zone.js'
import { instant, validate } from '../util/validate.js'
import { TestApp } from './test-app.js'
import { TestClock } from './test-clock.js'

export interface DeviceOptions {
  /** The time to start at. Default: the host's. */
  now?: number | Date
  /** An IANA name. Default: Asia/Shanghai, so that a test means the same on every machine. */
  timeZone?: string
  /** Where to keep the device's data. Default: a temporary folder that `close` removes. */
  dataDir?: string
}

const deviceOptions = v.strictObject({
  now: v.optional(instant, () => Date.now()),
  timeZone: v.optional(timeZoneName, 'Asia/Shanghai'),
  dataDir: v.optional(v.pipe(v.string(), v.nonEmpty())),
})

/** A phone for tests: virtual time, and the platform's permissions and quotas. */
export class TestDevice extends DeviceControls {
  readonly clock: TestClock
  readonly #ownsDataDir: boolean

  /** @internal */
  constructor(options: DeviceOptions) {
    const settings = validate('options', deviceOptions, options)
    const clock = new VirtualClock(settings.now)
    const dataDir = path.resolve(settings.dataDir ?? mkdtempSync(path.join(tmpdir(), 'ohkits-')))
    mkdirSync(dataDir, { recursive: true })
    super(new Device({ clock, timeZone: settings.timeZone, dataDir, isTestDevice: true }))
    this.clock = new TestClock(clock)
    this.#ownsDataDir = settings.dataDir === undefined
    if (this.#ownsDataDir) this.system.service(DeviceJobs).keepInMemory()
    else resumeJobs(this.system)
  }

  override get speech(): TestSpeechControls {
    return this.system.service(TestSpeechControls)
  }

  async install(app: AppOptions): Promise<TestApp> {
    const installed = this.system.install(manifestOf(app))
    await this.clock.advance(0)
    return new TestApp(installed)
  }

  /** Moves the device to another time zone, as travel would. */
  async setTimeZone(timeZone: string): Promise<void> {
    this.system.timeZone = validate('timeZone', timeZoneName, timeZone)
    await this.clock.advance(0)
  }

  /** Kills every app and restarts the system. Only what a phone would keep survives. */
  async reboot(): Promise<void> {
    await this.system.reboot()
    await this.clock.advance(0)
  }

  override async close(): Promise<void> {
    await super.close()
    if (this.#ownsDataDir) await rm(this.dataDir, { recursive: true, force: true })
  }
}

/** Makes a test device, which shares nothing with any other. Close it when the test ends. */
export async function createDevice(options: DeviceOptions = {}): Promise<TestDevice> {
  const device = new TestDevice(options)
  await device.clock.advance(0)
  return device
}
