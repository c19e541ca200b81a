import JSON5 from 'json5'
import * as v from 'valibot'

import { MODULES } from './entities.js'

const MAX_CHARACTERS = 500

/** Far more than 500 characters need, even as escapes. */
const MAX_REQUEST_LENGTH = 65_536

const GRANULARITIES = { '0': 'word', '1': 'entity', '9223372036854775807': 'phrase' } as const

/** A whole string, so that nothing inside one is touched; or an integer too long for a double. */
const STRING_OR_LONG = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|(?<![\d.eE+-])(\d{16,})(?![\d.eE])/g

const quoteLongs = (json: string) =>
  json.replace(STRING_OR_LONG, (token, digits?: string) => (digits ? `"${digits}"` : token))

/** JavaScript cannot hold 2⁶³ − 1: `JSON.stringify` writes the nearest double, which is this. */
const ROUNDED_LONG_MAX = String(2 ** 63)

const granularity = v.pipe(
  v.union([v.number(), v.string()]),
  v.transform((type) => (String(type) === ROUNDED_LONG_MAX ? '9223372036854775807' : String(type))),
  v.picklist(Object.keys(GRANULARITIES) as (keyof typeof GRANULARITIES)[]),
  v.transform((type) => GRANULARITIES[type]),
)

/** Huawei's own examples leave keys bare and put strings in single quotes. */
const looseJson = v.pipe(
  v.string(),
  v.maxLength(MAX_REQUEST_LENGTH),
  v.transform(quoteLongs),
  // JSON5 prints a warning for each of these two that is not escaped.
  v.transform((json) => json.replaceAll('\u2028', '\\u2028').replaceAll('\u2029', '\\u2029')),
  v.rawTransform(({ dataset, addIssue, NEVER }): unknown => {
    try {
      return JSON5.parse(dataset.value)
    } catch (error) {
      addIssue({ message: (error as Error).message })
      return NEVER
    }
  }),
)

const commonFields = {
  text: v.pipe(
    v.string(),
    v.nonEmpty('it is empty'),
    v.check(
      (text) => [...text].length <= MAX_CHARACTERS,
      `it is over ${MAX_CHARACTERS} characters`,
    ),
  ),
  callPkg: v.optional(v.string()),
  callType: v.optional(v.picklist([0, 1])),
  callVersion: v.optional(v.string()),
  callState: v.optional(v.picklist([-1, 0, 1])),
}

const modules = v.pipe(
  v.string(),
  v.transform((list) => (list === '' ? undefined : list.split(',').map((name) => name.trim()))),
  v.optional(v.array(v.picklist(MODULES))),
)

export const wordPosRequest = v.pipe(
  looseJson,
  v.object({ ...commonFields, type: v.optional(granularity, 0) }),
)
export const entityRequest = v.pipe(
  looseJson,
  v.object({ ...commonFields, module: v.optional(modules) }),
)
