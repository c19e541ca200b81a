import { currentProcess } from '../../../device/current.js'
import { SendableClasses } from '../taskpool/sendable.js'
import { isObject } from '../taskpool/wire.js'

export * as default from './index.js'
export * as ASON from '../collections/ason.js'
export * as locks from './locks.js'
export { SendableLruCache } from './lru-cache.js'

export function isSendable(value: unknown): boolean {
  if (isObject(value)) return currentProcess().local(SendableClasses).isSendable(value)
  return typeof value !== 'symbol'
}
