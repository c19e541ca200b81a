import * as v from 'valibot'

import type { Want } from '../../../system/wants/want.js'
import { PasteData } from './data.js'
import { createRecord, PasteDataRecord } from './record.js'
import { systemPasteboard } from './system.js'
import {
  api,
  MIMETYPE_TEXT_HTML,
  MIMETYPE_TEXT_PLAIN,
  MIMETYPE_TEXT_URI,
  MIMETYPE_TEXT_WANT,
  parseEntry,
  type ValueType,
} from './values.js'

export * as default from './index.js'
export { type PasteData, type PasteDataProperty, ShareOption } from './data.js'
export { Pattern } from './patterns.js'
export { createRecord, type PasteDataRecord } from './record.js'
export { ProgressSignal } from './system.js'
export {
  MIMETYPE_PIXELMAP,
  MIMETYPE_TEXT_HTML,
  MIMETYPE_TEXT_PLAIN,
  MIMETYPE_TEXT_URI,
  MIMETYPE_TEXT_WANT,
  type ValueType,
} from './values.js'

export const MAX_RECORD_NUM = 512

export type SystemPasteboard = typeof systemPasteboard

export const getSystemPasteboard = (): SystemPasteboard => systemPasteboard

const forms = v.pipe(v.record(v.string(), v.unknown()), v.minEntries(1))

export function createData(
  ...args: [mimeType: string, value: ValueType] | [forms: Record<string, ValueType>]
): PasteData {
  const entries =
    args.length === 2 ? [args] : Object.entries(api.parse('createData', [forms], args)[0])
  const checked = entries.map(([type, value]) => parseEntry('createData', type, value))
  return new PasteData([new PasteDataRecord(checked)])
}

export const createHtmlData = (html: string): PasteData => createData(MIMETYPE_TEXT_HTML, html)
export const createHtmlTextRecord = (html: string): PasteDataRecord =>
  createRecord(MIMETYPE_TEXT_HTML, html)
export const createPlainTextData = (text: string): PasteData =>
  createData(MIMETYPE_TEXT_PLAIN, text)
export const createPlainTextRecord = (text: string): PasteDataRecord =>
  createRecord(MIMETYPE_TEXT_PLAIN, text)
export const createUriData = (uri: string): PasteData => createData(MIMETYPE_TEXT_URI, uri)
export const createUriRecord = (uri: string): PasteDataRecord =>
  createRecord(MIMETYPE_TEXT_URI, uri)
export const createWantData = (want: Want): PasteData => createData(MIMETYPE_TEXT_WANT, want)
export const createWantRecord = (want: Want): PasteDataRecord =>
  createRecord(MIMETYPE_TEXT_WANT, want)
