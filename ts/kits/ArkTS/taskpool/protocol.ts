import { AsyncLocalStorage } from 'node:async_hooks'

import type { DeviceSettings } from '../../../device/device.js'
import type { AppManifest } from '../../../device/manifest.js'
import type { LogEntry } from '../../../device/log.js'
import type { Change, Packet } from './wire.js'

export const CANNOT_SERIALIZE = 10200006

/** Where a concurrent function is in an app's source, or else its own text. */
export type Code = { file: string; position: number } | { source: string }

export interface ThreadSettings {
  device: Omit<DeviceSettings, 'clock'>
  bundleName: string
  builtFrom: AppManifest['builtFrom']
}

export interface Order {
  id: number
  code: Code
  args: Packet<unknown[]>
  /** The device's time. */
  now: number
  /** Not zero once the task has been cancelled. */
  canceled: Int32Array
}

export interface Ending {
  failed: boolean
  outcome: unknown
  changes: Change[]
}

export type Report =
  | { kind: 'log'; entry: LogEntry }
  /** The function has returned, though perhaps only a promise, so the thread can take another. */
  | { kind: 'free'; id: number; cpuMs: number }
  | { kind: 'data'; id: number; args: Packet<unknown[]> }
  | { kind: 'end'; id: number; ending: Packet<Ending> }

/** On a pool's thread, the task whose code is running. */
export const runningTask = new AsyncLocalStorage<{
  canceled: Int32Array
  send(args: unknown[]): void
}>()

export function codeOf(task: unknown): Code | undefined {
  const source = typeof task === 'function' ? task.toString() : ''
  const [directive, place] = /\{\s*["']use concurrent(?: ([^"]+))?["']/.exec(source) ?? []
  if (place === undefined) return directive === undefined ? undefined : { source }
  const [, file = '', position] = /^(.*)#(\d+)$/s.exec(decodeURIComponent(place)) ?? []
  return { file, position: Number(position) }
}
