import type { AppProcess } from '../../../device/process.js'
import { ORIGIN } from '../../../system/context/origin.js'
import { codeOf } from './protocol.js'
import { SendableClasses } from './sendable.js'
import { pack, unpack } from './wire.js'

export interface Snapshot<T> {
  value: T
  /** The Sendable objects, functions and contexts in it, which are not copied. */
  shared: object[]
  /** The copy's own buffers, to transfer with it. */
  buffers: ArrayBuffer[]
}

/** Copies a value as sending it would, for sending later. `transfer` picks buffers to take away. */
export function snapshot<T>(
  process: AppProcess,
  value: T,
  transfer: (found: ArrayBuffer[]) => ArrayBuffer[] = () => [],
): Snapshot<T> {
  const classes = process.local(SendableClasses)
  const [shared, found] = [[] as object[], new Set<ArrayBuffer>()]
  const keep = (each: object) =>
    classes.isSendable(each) || ORIGIN in each || codeOf(each) ? shared.push(each) - 1 : undefined
  const original = { packet: pack(value, keep, found), buffers: [...found] }
  const { packet, buffers } = structuredClone(original, { transfer: transfer([...found]) })
  return { value: unpack(packet, (index) => shared[index]) as T, shared, buffers }
}
