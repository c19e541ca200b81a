import { notSupported, parameterError } from '../../../device/business-error.js'
import { currentProcess } from '../../../device/current.js'
import type { AppProcess } from '../../../device/process.js'

const LAST_SIGNAL = 64
/** The probe 0, SIGCHLD, SIGCONT, SIGURG and SIGWINCH, which leave a process running. */
const HARMLESS_SIGNALS = new Set([0, 17, 18, 23, 28])
/** SIGSTOP, SIGTSTP, SIGTTIN and SIGTTOU. */
const STOP_SIGNALS = new Set([19, 20, 21, 22])
const FIRST_APP_UID = 10_000
const LAST_APP_UID = 19_999
const UIDS_PER_USER = 200_000
const SYSTEM_UIDS = new Map([
  ['root', 0],
  ['system', 1000],
  ['shell', 2000],
])
/** By the numbers that `sysconf` gives them. */
const SYSTEM_CONFIG = new Map([
  [0, 131_072], // _SC_ARG_MAX
  [2, 100], // _SC_CLK_TCK
  [3, 32], // _SC_NGROUPS_MAX
  [4, 32_768], // _SC_OPEN_MAX
  [8, 1], // _SC_SAVED_IDS
  [30, 4096], // _SC_PAGESIZE
])

function checkNumber(name: string, value: number): void {
  if (typeof value !== 'number') throw parameterError(`The type of ${name} must be number.`)
}

function checkName(name: string): void {
  if (typeof name !== 'string') throw parameterError('The type of name must be string.')
}

export function end(process: AppProcess): void {
  const ending = process.extensionType ? process.exit() : process.app.kill()
  ending.catch((error: unknown) => process.crash(error))
}

export class ProcessManager {
  isAppUid(this: void, uid: number): boolean {
    checkNumber('uid', uid)
    const appId = uid % UIDS_PER_USER
    return appId >= FIRST_APP_UID && appId <= LAST_APP_UID
  }

  getUidForName(this: void, name: string): number {
    checkName(name)
    return SYSTEM_UIDS.get(name) ?? -1
  }

  /** The virtual device gives every thread the normal priority. */
  getThreadPriority(this: void, tid: number): number {
    checkNumber('tid', tid)
    return 0
  }

  getSystemConfig(this: void, name: number): number {
    checkNumber('name', name)
    const value = SYSTEM_CONFIG.get(name)
    if (value === undefined) throw notSupported(`The device has no system setting ${name}.`)
    return value
  }

  /** The device has no variables, and an app never sees the host's. */
  getEnvironmentVar(this: void, name: string): string | undefined {
    checkName(name)
    return undefined
  }

  exit(this: void, code: number): void {
    checkNumber('code', code)
    end(currentProcess())
  }

  /** An app can signal only itself. */
  kill(this: void, signal: number, pid: number): boolean {
    checkNumber('signal', signal)
    checkNumber('pid', pid)
    if (!Number.isInteger(signal) || signal < 0 || signal > LAST_SIGNAL)
      throw parameterError(`The signal must be from 0 to ${LAST_SIGNAL}.`)
    const process = currentProcess()
    if (pid !== process.pid) return false
    if (STOP_SIGNALS.has(signal)) throw notSupported('ohkits cannot suspend an app by a signal.')
    if (!HARMLESS_SIGNALS.has(signal)) end(process)
    return true
  }
}
