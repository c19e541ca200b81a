import { homedir } from 'node:os'
import path from 'node:path'

import { RealClock } from '../timers/real-clock.js'
import { printError } from '../util/terminal.js'
import { hostTimeZone } from '../util/time-zone.js'
import type { App } from './app.js'
import { Device } from './device.js'
import { formatLogEntry } from './log.js'
import { HOST_POLICIES } from './policies.js'
import { type AppProcess, processInScope } from './process.js'

/** The bundle name that code outside any test device runs under. */
const HOST_BUNDLE_NAME = 'ohkits.host'

let hostApp: App | undefined

function userDataDir(): string {
  const { LOCALAPPDATA, XDG_DATA_HOME } = process.env
  if (process.platform === 'win32') return LOCALAPPDATA || path.join(homedir(), 'AppData', 'Local')
  if (process.platform === 'darwin') return path.join(homedir(), 'Library', 'Application Support')
  return XDG_DATA_HOME || path.join(homedir(), '.local', 'share')
}

/** Where the default device keeps its data. */
export function homeDir(): string {
  return path.resolve(process.env.OHKITS_HOME || path.join(userDataDir(), 'ohkits'))
}

/** The one app of the default device, which runs on the host's clock with every permission. */
export function defaultApp(): App {
  if (hostApp === undefined || hostApp.device.isClosed) {
    const device = new Device({
      clock: new RealClock(),
      timeZone: hostTimeZone(),
      dataDir: homeDir(),
      policies: HOST_POLICIES,
    })
    device.log.written.add((entry) => printError(formatLogEntry(entry)))
    hostApp = device.install({
      bundleName: HOST_BUNDLE_NAME,
      permissions: [],
      isSystem: true,
      components: [],
    })
  }
  return hostApp
}

/** The process that is making a kit call. */
export function currentProcess(): AppProcess {
  return processInScope() ?? defaultApp().start()
}
