import { defaultApp } from '../device/current.js'
import { type AppCode, addCode } from './app-options.js'
import { DeviceControls } from './device-controls.js'
import { resumeJobs } from './resume.js'

export type { LogEntry } from '../device/log.js'
export type { DeviceControls }

/** The device that kits use outside tests: the real clock, every permission and no quotas. */
export function defaultDevice(): DeviceControls {
  const { device } = defaultApp()
  resumeJobs(device)
  return new DeviceControls(device)
}

/** Gives the default device's app abilities, which wants and works can then start. */
export function declareAbilities(code: AppCode): void {
  addCode(defaultApp(), code)
}
