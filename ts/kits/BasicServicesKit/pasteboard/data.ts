import * as v from 'valibot'

import { BusinessError, withStringCode } from '../../../device/business-error.js'
import { currentProcess } from '../../../device/current.js'
import { lenient } from '../../../device/operation.js'
import type { PixelMap } from '../../../system/images/pixel-map.js'
import { parameters } from '../../../system/wants/schema.js'
import type { Want } from '../../../system/wants/want.js'
import { defined } from '../../../util/defined.js'
import { createRecord, PasteDataRecord } from './record.js'
import {
  api,
  copyValue,
  MIMETYPE_TEXT_HTML,
  MIMETYPE_TEXT_PLAIN,
  MIMETYPE_TEXT_URI,
  MIMETYPE_TEXT_WANT,
  type ValueType,
} from './values.js'

const OUT_OF_RANGE = 12900001

export enum ShareOption {
  INAPP,
  LOCALDEVICE,
  CROSSDEVICE,
}

interface Settings {
  additions: Record<string, unknown>
  tag: string
  timestamp: number
  localOnly: boolean
  shareOption: ShareOption
}

export interface PasteDataProperty extends Settings {
  mimeTypes: string[]
}

const record = v.instance(PasteDataRecord)
const changes = v.object({
  additions: lenient(parameters),
  tag: lenient(v.string()),
  localOnly: lenient(v.boolean()),
  shareOption: lenient(v.enum(ShareOption)),
})

export class PasteData {
  /** The newest first, which is the primary one. */
  readonly #records: PasteDataRecord[]
  readonly #settings: Settings

  /** @internal */
  constructor(records: PasteDataRecord[], settings: Partial<Settings> = {}) {
    this.#records = records
    this.#settings = {
      additions: {},
      tag: '',
      timestamp: settings.timestamp ?? currentProcess().device.clock.now(),
      localOnly: false,
      shareOption: ShareOption.CROSSDEVICE,
      ...settings,
    }
  }

  /** @internal */
  get records(): readonly PasteDataRecord[] {
    return this.#records
  }

  /** @internal */
  copy(settings: Partial<Settings> = {}): PasteData {
    const records = this.#records.map((each) => each.copy())
    return new PasteData(records, { ...copyValue(this.#settings), ...settings })
  }

  addRecord(...args: [record: PasteDataRecord] | [mimeType: string, value: ValueType]): void {
    const added =
      args.length === 2 ? createRecord(...args) : api.parse('addRecord', [record], args)[0]
    this.#records.unshift(added)
  }

  addHtmlRecord(html: string): void {
    this.addRecord(MIMETYPE_TEXT_HTML, html)
  }

  addTextRecord(text: string): void {
    this.addRecord(MIMETYPE_TEXT_PLAIN, text)
  }

  addUriRecord(uri: string): void {
    this.addRecord(MIMETYPE_TEXT_URI, uri)
  }

  addWantRecord(want: Want): void {
    this.addRecord(MIMETYPE_TEXT_WANT, want)
  }

  getMimeTypes(): string[] {
    return [...new Set(this.#records.flatMap((each) => [...each.entries.keys()]))]
  }

  hasType(type: string): boolean {
    return this.getMimeTypes().includes(...api.parse('hasType', [v.string()], [type]))
  }

  hasMimeType(type: string): boolean {
    return this.hasType(type)
  }

  getPrimaryMimeType(): string | undefined {
    return this.#records[0]?.mimeType
  }

  getPrimaryHtml(): string | undefined {
    return this.#first('htmlText')
  }

  getPrimaryText(): string | undefined {
    return this.#first('plainText')
  }

  getPrimaryUri(): string | undefined {
    return this.#first('uri')
  }

  getPrimaryWant(): Want | undefined {
    return this.#first('want')
  }

  getPrimaryPixelMap(): PixelMap | undefined {
    return this.#first('pixelMap')
  }

  getProperty(): PasteDataProperty {
    return { ...copyValue(this.#settings), mimeTypes: this.getMimeTypes() }
  }

  setProperty(property: Partial<PasteDataProperty>): void {
    Object.assign(this.#settings, defined(...api.parse('setProperty', [changes], [property])))
  }

  getTag(): string {
    return this.#settings.tag
  }

  getRecordCount(): number {
    return this.#records.length
  }

  getRecord(index: number): PasteDataRecord {
    api.parse('getRecord', [v.number()], [index])
    const found = this.#records[index]
    if (found) return found
    const message = `The index is out of range. ${index} is not one of ${this.#records.length} records.`
    throw withStringCode(new BusinessError(OUT_OF_RANGE, message))
  }

  getRecordAt(index: number): PasteDataRecord {
    return this.getRecord(index)
  }

  removeRecord(index: number): void {
    this.getRecord(index)
    this.#records.splice(index, 1)
  }

  removeRecordAt(index: number): boolean {
    const exists = index in this.#records
    if (exists) this.removeRecord(index)
    return exists
  }

  replaceRecord(index: number, replacement: PasteDataRecord): void {
    api.parse('replaceRecord', [v.number(), record], [index, replacement])
    this.getRecord(index)
    this.#records[index] = replacement
  }

  replaceRecordAt(index: number, replacement: PasteDataRecord): boolean {
    const exists = index in this.#records
    if (exists) this.replaceRecord(index, replacement)
    return exists
  }

  pasteStart(): void {
    // Keeps a link to another device open, and there is none.
  }

  pasteComplete(): void {
    // See `pasteStart`.
  }

  #first<Field extends keyof PasteDataRecord>(field: Field): PasteDataRecord[Field] | undefined {
    return this.#records.find((each) => each[field] !== undefined)?.[field]
  }
}
