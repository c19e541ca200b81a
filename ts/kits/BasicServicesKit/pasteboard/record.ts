import * as v from 'valibot'

import type { PixelMap } from '../../../system/images/pixel-map.js'
import type { Want } from '../../../system/wants/want.js'
import {
  api,
  copyValue,
  MIMETYPE_PIXELMAP,
  MIMETYPE_TEXT_HTML,
  MIMETYPE_TEXT_PLAIN,
  MIMETYPE_TEXT_URI,
  MIMETYPE_TEXT_WANT,
  mimeType,
  parseEntry,
  type ValueType,
} from './values.js'

const FIELDS = new Map<string, 'htmlText' | 'plainText' | 'uri' | 'want' | 'pixelMap'>([
  [MIMETYPE_TEXT_HTML, 'htmlText'],
  [MIMETYPE_TEXT_PLAIN, 'plainText'],
  [MIMETYPE_TEXT_URI, 'uri'],
  [MIMETYPE_TEXT_WANT, 'want'],
  [MIMETYPE_PIXELMAP, 'pixelMap'],
])

/** One copied thing, in one or more forms. */
export class PasteDataRecord {
  mimeType: string
  declare htmlText?: string
  declare plainText?: string
  declare uri?: string
  declare want?: Want
  declare pixelMap?: PixelMap
  declare data?: Record<string, ArrayBuffer>

  /** @internal The first entry gives the record its type. */
  constructor(entries: readonly [string, ValueType][]) {
    this.mimeType = entries[0]?.[0] ?? ''
    for (const [type, value] of entries) this.addEntry(type, value)
  }

  /** @internal Its own type first. */
  get entries(): Map<string, ValueType> {
    const all = new Map<string, ValueType>(Object.entries(this.data ?? {}))
    for (const [type, field] of FIELDS) if (this[field] !== undefined) all.set(type, this[field])
    const own = all.get(this.mimeType)
    return own === undefined ? all : new Map([[this.mimeType, own], ...all])
  }

  /** @internal */
  copy(): PasteDataRecord {
    return new PasteDataRecord(copyValue([...this.entries]))
  }

  addEntry(type: string, value: ValueType): void {
    const [, checked] = parseEntry('addEntry', type, value)
    const field = FIELDS.get(type)
    if (field) Object.assign(this, { [field]: checked })
    else this.data = { ...this.data, [type]: checked as ArrayBuffer }
  }

  getValidTypes(types: string[]): string[] {
    const [wanted] = api.parse('getValidTypes', [v.array(v.string())], [types])
    return wanted.filter((type) => this.entries.has(type))
  }

  toPlainText(): string {
    return this.htmlText ?? this.plainText ?? this.uri ?? ''
  }

  readonly getData = api.operation('getData', [mimeType], (_, type) => this.entries.get(type)).async
  readonly convertToText = api.operation('convertToText', [], () => this.toPlainText()).async
}

export const createRecord = (type: string, value: ValueType): PasteDataRecord =>
  new PasteDataRecord([parseEntry('createRecord', type, value)])
