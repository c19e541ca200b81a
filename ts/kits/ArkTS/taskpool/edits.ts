// What has changed in a Sendable object since two threads last agreed on it.

import { entriesOf, setEntry } from './wire.js'

/** An object's fields, an array's items and length, the entries of a map or set, or bytes. */
export type State = Map<unknown, unknown> | ArrayBuffer
/** With no value, it deletes. */
export type Edit = [key: unknown, value: unknown] | [key: unknown]

const keepsOrder = (object: object) => object instanceof Map || object instanceof Set

/** Each run of bytes that differ, by its offset. Text, since a buffer in an edit would be shared. */
function byteEdits(before: Buffer, now: Buffer): Edit[] {
  const edits: Edit[] = []
  if (now.equals(before)) return edits
  for (let start = 0; start < now.length; start++) {
    let end = start
    while (end < now.length && now[end] !== before[end]) end++
    if (end > start) edits.push([start, now.toString('latin1', start, end)])
    start = end
  }
  return edits
}

export function editsSince(before: State, object: object): Edit[] {
  if (before instanceof ArrayBuffer) {
    const buffer = object as ArrayBuffer
    const isDetached = buffer.byteLength === 0
    return isDetached ? [] : byteEdits(Buffer.from(before), Buffer.from(buffer))
  }
  const now = new Map<unknown, unknown>(entriesOf(object))
  if (Array.isArray(object)) now.set('length', object.length)
  const edits: Edit[] = [...before.keys()].filter((key) => !now.has(key)).map((key) => [key])
  const oldOrder = [...before.keys()].filter((key) => now.has(key))
  let place = 0
  for (const [key, value] of now) {
    while (place < oldOrder.length && !Object.is(oldOrder[place], key)) place++
    // Only deleting an entry and adding it again takes it to the end.
    const hasMoved = keepsOrder(object) && before.has(key) && place === oldOrder.length
    if (hasMoved) edits.push([key])
    if (hasMoved || !before.has(key) || !Object.is(before.get(key), value)) edits.push([key, value])
  }
  return edits
}

export function applyEdit(target: object, edit: Edit): void {
  const [key, value] = edit
  if (target instanceof ArrayBuffer) {
    if (target.byteLength > 0) Buffer.from(target).write(value as string, key as number, 'latin1')
  } else if (edit.length === 2) setEntry(target, key, value)
  else if (target instanceof Map) Map.prototype.delete.call(target, key)
  else if (target instanceof Set) Set.prototype.delete.call(target, key)
  else Reflect.deleteProperty(target, key as string)
}
