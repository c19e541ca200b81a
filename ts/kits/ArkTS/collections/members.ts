import { types } from 'node:util'

import { parameterError } from '../../../device/business-error.js'
import { processInScope } from '../../../device/process.js'

/** What `ASON.parse` makes of a JSON object. Unlike an object literal, it is Sendable. */
export class ParsedObject {}

const NEVER_SENDABLE = new Set<unknown>(
  [Object, Array, Map, Set, WeakMap, WeakSet, RegExp].map(({ prototype }) => prototype),
)

/** Plain JavaScript has no `@Sendable` to mark its values with, so only a project is held to it. */
export const isInProject = (): boolean => processInScope()?.app.manifest.builtFrom !== undefined

const isNeverSendable = (value: unknown) =>
  typeof value === 'object' &&
  value !== null &&
  (NEVER_SENDABLE.has(Object.getPrototypeOf(value)) ||
    types.isDate(value) ||
    types.isPromise(value))

export function checkMembers(values: readonly unknown[]): void {
  if (values.some(isNeverSendable) && isInProject())
    throw parameterError('Only accept sendable value.')
}
