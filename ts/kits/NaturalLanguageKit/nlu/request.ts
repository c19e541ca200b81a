import * as v from 'valibot'

import { describeIssue } from '../../../util/validate.js'

const MAX_CHARACTERS = 500

/** Far more than 500 characters need, even as escapes. */
const MAX_REQUEST_LENGTH = 65_536

const GRANULARITIES = { '0': 'word', '1': 'entity', '9223372036854775807': 'phrase' } as const

/** A whole string, so that nothing inside one is touched; or an integer too long for a double. */
const STRING_OR_LONG = /"(?:[^"\\]|\\.)*"|(?<![\d.eE+-])(\d{16,})(?![\d.eE])/g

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

const request = v.pipe(
  v.string(),
  v.maxLength(MAX_REQUEST_LENGTH),
  v.transform(quoteLongs),
  v.parseJson(),
  v.object({
    text: v.pipe(
      v.string(),
      v.nonEmpty('it is empty'),
      v.check(
        (text) => [...text].length <= MAX_CHARACTERS,
        `it is over ${MAX_CHARACTERS} characters`,
      ),
    ),
    type: v.optional(granularity, 0),
    callPkg: v.optional(v.string()),
    callType: v.optional(v.picklist([0, 1])),
    callVersion: v.optional(v.string()),
    callState: v.optional(v.picklist([-1, 0, 1])),
  }),
)

export type WordPosRequest = v.InferOutput<typeof request>

/** Reads the JSON of a request, or says what is wrong with it. */
export function parseRequest(json: unknown): WordPosRequest | { problem: string } {
  const result = v.safeParse(request, json, { abortEarly: true })
  return result.success ? result.output : { problem: describeIssue('request', result.issues[0]) }
}
