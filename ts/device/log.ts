import { Listeners } from '../util/listeners.js'
import type { Device } from './device.js'

const KEPT_ENTRIES = 10_000

export type LogLevelName = 'debug' | 'info' | 'warn' | 'error' | 'fatal'

export interface LogEntry {
  /** Epoch milliseconds, by the device's clock. */
  time: number
  level: LogLevelName
  /** Absent where the system itself speaks. */
  bundleName?: string
  domain: number
  tag: string
  message: string
}

export function formatLogEntry({ time, level, domain, tag, message }: LogEntry): string {
  const source = `${domain.toString(16).padStart(4, '0')}/${tag}`
  return `${new Date(time).toISOString()} ${level.charAt(0).toUpperCase()} ${source}: ${message}`
}

/** Whether the system is explaining something that an app cannot see. */
export const isSystemWarning = ({ bundleName, level }: LogEntry): boolean =>
  bundleName === undefined && level !== 'debug' && level !== 'info'

/** The latest lines from the apps and services of one device. */
export class DeviceLog {
  readonly written = new Listeners<[LogEntry]>()
  #entries: LogEntry[] = []

  constructor(private readonly device: Device) {}

  entries(): LogEntry[] {
    return this.#entries.slice(-KEPT_ENTRIES)
  }

  write(line: Omit<LogEntry, 'time'>): void {
    const entry = { time: this.device.clock.now(), ...line }
    if (this.#entries.push(entry) >= 2 * KEPT_ENTRIES) this.#entries = this.entries()
    this.written.emit(entry)
  }

  /** A line from a system service, explaining something that an app cannot see. */
  warn(tag: string, message: string): void {
    this.write({ level: 'warn', domain: 0, tag, message })
  }
}
