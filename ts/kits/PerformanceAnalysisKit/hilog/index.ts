import { currentProcess } from '../../../device/current.js'
import type { LogLevelName } from '../../../device/log.js'
import { formatMessage } from './format.js'

export * as default from './index.js'

export enum LogLevel {
  DEBUG = 3,
  INFO = 4,
  WARN = 5,
  ERROR = 6,
  FATAL = 7,
}

const MAX_DOMAIN = 0xffff
const MAX_TAG_LENGTH = 31

class Threshold {
  level = LogLevel.DEBUG
}

export function setMinLogLevel(level: LogLevel): void {
  currentProcess().local(Threshold).level = level
}

export function isLoggable(domain: number, tag: string, level: LogLevel): boolean {
  const isValid = domain >= 0 && domain <= MAX_DOMAIN && typeof tag === 'string'
  return isValid && level >= currentProcess().local(Threshold).level && level <= LogLevel.FATAL
}

type Logger = (domain: number, tag: string, format: string, ...args: unknown[]) => void

function logger(level: LogLevel, name: LogLevelName): Logger {
  return (domain, tag, format, ...args) => {
    // Logging never throws on the platform: a bad call is dropped.
    if (!isLoggable(domain, tag, level) || typeof format !== 'string') return
    const { app, device } = currentProcess()
    device.log.write({
      level: name,
      bundleName: app.bundleName,
      domain,
      tag: tag.slice(0, MAX_TAG_LENGTH),
      // Logging wrappers pass their own rest arguments on as one array, and the platform spreads it.
      message: formatMessage(format, args.length === 1 ? args.flat() : args),
    })
  }
}

export const debug = logger(LogLevel.DEBUG, 'debug')
export const info = logger(LogLevel.INFO, 'info')
export const warn = logger(LogLevel.WARN, 'warn')
export const error = logger(LogLevel.ERROR, 'error')
export const fatal = logger(LogLevel.FATAL, 'fatal')
