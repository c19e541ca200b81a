import { Console } from 'node:console'
import { Writable } from 'node:stream'
import { format } from 'node:util'

import type { LogLevelName } from '../device/log.js'
import type { AppProcess } from '../device/process.js'

/** What hilog shows for `console`. */
const SOURCE = { domain: 0x3d00, tag: 'JSAPP' }
const LEVELS: Record<string, LogLevelName> = {
  debug: 'debug',
  log: 'info',
  info: 'info',
  dir: 'info',
  table: 'info',
  trace: 'info',
  group: 'info',
  warn: 'warn',
  error: 'error',
}

/** An app's `console`, all of which writes to the device's log and none to the host's terminal. */
export function appConsole({ app, device }: AppProcess): object {
  const write = (level: LogLevelName, message: string) =>
    device.log.write({ level, bundleName: app.bundleName, ...SOURCE, message })
  const writers = Object.entries(LEVELS).map(([method, level]) => [
    method,
    (...args: unknown[]) => write(level, format(...args)),
  ])
  const rest = new Writable({
    write(line: Buffer, _, done) {
      write('info', line.toString().trimEnd())
      done()
    },
  })
  return Object.assign(new Console(rest), Object.fromEntries(writers) as object)
}
