import { threadId } from 'node:worker_threads'

import { currentProcess } from '../../../device/current.js'
import { end, ProcessManager } from './manager.js'

const manager = new ProcessManager()

/** An object and not a namespace, as the ids depend on which app reads them. */
export default {
  get pid(): number {
    return currentProcess().pid
  },
  get tid(): number {
    return currentProcess().pid + threadId
  },
  get uid(): number {
    return currentProcess().app.uid
  },
  ProcessManager,
  exit: manager.exit,
  getEnvironmentVar: manager.getEnvironmentVar,
  getSystemConfig: manager.getSystemConfig,
  getThreadPriority: manager.getThreadPriority,
  getUidForName: manager.getUidForName,
  isAppUid: manager.isAppUid,
  kill: manager.kill,
  abort: (): void => end(currentProcess()),
  is64Bit: (): boolean => true,
  isIsolatedProcess: (): boolean => false,
  /** Whole seconds since the device started. */
  uptime: (): number => Math.floor(currentProcess().device.clock.uptime() / 1000),
  /** The device's uptime in milliseconds when the process started. */
  getStartRealtime: (): number => Math.floor(currentProcess().startedAt),
  /** Milliseconds of CPU time, which all apps in one Node process share. */
  getPastCpuTime(): number {
    const { user, system } = process.cpuUsage()
    return Math.floor((user + system) / 1000)
  },
}
