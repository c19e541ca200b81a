// What has changed in a Sendable object since two threads last agreed on it.

import { entriesOf, setEntry } from './wire.js'

/** An object's fields, an array's items and length, or the entries of a map or set. */
export type State = Map<unknown, unknown>
/** With no value, it deletes. */
export type Edit = [key: unknown, value: unknown] | [key: unknown]

const keepsOrder = (object: object) => object instanceof Map || object instanceof Set

export function editsSince(before: State, object: object): Edit[] {
  const now: State = new Map(entriesOf(object))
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
  if (edit.length === 2) setEntry(target, key, value)
  else if (target instanceof Map) Map.prototype.delete.call(target, key)
  else if (target instanceof Set) Set.prototype.delete.call(target, key)
  else Reflect.deleteProperty(target, key as string)
}
