import * as v from 'valibot'

import { Api } from '../../../device/operation.js'
import { PixelMap } from '../../../system/images/pixel-map.js'
import { want } from '../../../system/wants/schema.js'
import type { Want } from '../../../system/wants/want.js'

export const MIMETYPE_TEXT_HTML = 'text/html'
export const MIMETYPE_TEXT_WANT = 'text/want'
export const MIMETYPE_TEXT_PLAIN = 'text/plain'
export const MIMETYPE_TEXT_URI = 'text/uri'
export const MIMETYPE_PIXELMAP = 'pixelMap'
const MAX_MIME_TYPE_BYTES = 1024

export type ValueType = string | PixelMap | Want | ArrayBuffer

export const api = new Api('pasteboard', { throwsStringCodes: true })
export const mimeType = v.pipe(v.string(), v.nonEmpty(), v.maxBytes(MAX_MIME_TYPE_BYTES))

const SCHEMAS = new Map<string, v.GenericSchema<ValueType>>([
  [MIMETYPE_TEXT_HTML, v.string()],
  [MIMETYPE_TEXT_PLAIN, v.string()],
  [MIMETYPE_TEXT_URI, v.string()],
  [MIMETYPE_TEXT_WANT, want],
  [MIMETYPE_PIXELMAP, v.instance(PixelMap)],
])

/** Checks that a value suits its type. An app's own types hold bytes. */
export function parseEntry(member: string, type: string, value: unknown): [string, ValueType] {
  return api.parse(member, [mimeType, SCHEMAS.get(type) ?? v.instance(ArrayBuffer)], [type, value])
}

/** A value that outlives whatever its owner does to the original. */
export function copyValue<Value>(value: Value): Value {
  if (value instanceof PixelMap) return value.cloneSync() as Value
  if (typeof value !== 'object' || value === null) return value
  if (value instanceof ArrayBuffer || ArrayBuffer.isView(value)) return structuredClone(value)
  if (Array.isArray(value)) return value.map(copyValue) as Value
  const fields = Object.entries(value).filter(([, field]) => field !== undefined)
  return Object.fromEntries(fields.map(([key, field]) => [key, copyValue(field)])) as Value
}
