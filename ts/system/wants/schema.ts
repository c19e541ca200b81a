import * as v from 'valibot'

import { lenient } from '../../device/operation.js'
import type { Want } from './want.js'

const MAX_DEPTH = 100

/** Copies what can pass between processes. As on the platform, functions are left out. */
function parcel(value: unknown, depth: number): unknown {
  if (typeof value !== 'object' || value === null) return value
  if (depth > MAX_DEPTH) throw new RangeError(`Nested more than ${MAX_DEPTH} deep, or circular`)
  if (Array.isArray(value)) return value.filter(canPass).map((item) => parcel(item, depth + 1))
  const fields = Object.entries(value).filter(([, field]) => canPass(field))
  return Object.fromEntries(fields.map(([key, field]) => [key, parcel(field, depth + 1)]))
}

function canPass(value: unknown): boolean {
  return !['function', 'symbol', 'undefined'].includes(typeof value)
}

/** Key-value pairs for another process, parsed to a deep copy. */
export const parameters: v.GenericSchema<Record<string, unknown>> = v.pipe(
  v.record(v.string(), v.unknown()),
  v.rawTransform(({ dataset, addIssue, NEVER }) => {
    try {
      return parcel(dataset.value, 0) as Record<string, unknown>
    } catch (error) {
      addIssue({ message: (error as Error).message })
      return NEVER
    }
  }),
)

/** Parses a want to a copy that shares nothing with it. */
export const want: v.GenericSchema<Want> = v.object({
  bundleName: lenient(v.string()),
  abilityName: lenient(v.string()),
  moduleName: lenient(v.string()),
  deviceId: lenient(v.string()),
  uri: lenient(v.string()),
  type: lenient(v.string()),
  flags: lenient(v.number()),
  action: lenient(v.string()),
  entities: lenient(v.array(v.string())),
  parameters: v.optional(
    v.pipe(
      v.any(),
      v.transform((value: unknown) => (typeof value === 'object' && value ? value : {})),
      v.transform((value) => ({ ...value })),
      parameters,
    ),
  ),
})

/** What an ability gives back to the one that started it. */
export const abilityResult = v.object({ resultCode: v.number(), want: v.optional(want) })
