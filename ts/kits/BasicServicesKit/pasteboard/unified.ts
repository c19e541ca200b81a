// The same clip, seen as paste data or as unified data.
import { PixelMap } from '../../../system/images/pixel-map.js'
import {
  File,
  HTML,
  PlainText,
  ShareOptions,
  UnifiedData,
  UnifiedRecord,
} from '../../ArkData/unifiedDataChannel/index.js'
import { PasteData, ShareOption } from './data.js'
import { PasteDataRecord } from './record.js'
import {
  copyValue,
  MIMETYPE_PIXELMAP,
  MIMETYPE_TEXT_HTML,
  MIMETYPE_TEXT_PLAIN,
  MIMETYPE_TEXT_URI,
  MIMETYPE_TEXT_WANT,
  type ValueType,
} from './values.js'

const WANT = 'openharmony.want'
const PIXEL_MAP = 'openharmony.pixel-map'

/** The MIME type of each uniform type that is text, and the field that holds the text. */
const TEXTS = new Map<string, [mimeType: string, field: string]>([
  ['general.plain-text', [MIMETYPE_TEXT_PLAIN, 'textContent']],
  ['general.hyperlink', [MIMETYPE_TEXT_PLAIN, 'url']],
  ['general.html', [MIMETYPE_TEXT_HTML, 'htmlContent']],
  ['general.file-uri', [MIMETYPE_TEXT_URI, 'oriUri']],
  ['general.file', [MIMETYPE_TEXT_URI, 'uri']],
  ['general.image', [MIMETYPE_TEXT_URI, 'imageUri']],
  ['general.video', [MIMETYPE_TEXT_URI, 'videoUri']],
  ['general.audio', [MIMETYPE_TEXT_URI, 'audioUri']],
  ['general.folder', [MIMETYPE_TEXT_URI, 'folderUri']],
])

function toPasteEntry(type: string, value: unknown): [string, ValueType] {
  const fields = Object(value) as Record<string, unknown>
  const [mimeType, field = ''] = TEXTS.get(type) ?? []
  const text = typeof value === 'string' ? value : fields[field]
  if (mimeType && typeof text === 'string') return [mimeType, text]
  if (type === WANT) return [MIMETYPE_TEXT_WANT, fields]
  const picture = fields.pixelMap ?? value
  if (picture instanceof PixelMap) return [MIMETYPE_PIXELMAP, picture]
  if (value instanceof ArrayBuffer) return [type, value]
  const bytes =
    fields.rawData instanceof Uint8Array
      ? fields.rawData
      : Buffer.from(JSON.stringify(value ?? null))
  return [type, Uint8Array.from(bytes).buffer]
}

export function toPasteData(data: UnifiedData, timestamp: number): PasteData {
  const records = data.getRecords().map((record) => {
    const entries = record
      .getTypes()
      .map((type) => toPasteEntry(type, record.getEntry(type) ?? record))
    return new PasteDataRecord(entries)
  })
  const { tag, extras, shareOptions } = data.properties
  const shareOption =
    shareOptions === ShareOptions.IN_APP ? ShareOption.INAPP : ShareOption.CROSSDEVICE
  return new PasteData(records, { tag, additions: extras, shareOption, timestamp })
}

function toUnifiedRecord(type: string, value: ValueType): UnifiedRecord {
  const filled = (record: UnifiedRecord, fields: object) => {
    record.addEntry(record.getType(), value)
    return Object.assign(record, fields)
  }
  if (type === MIMETYPE_TEXT_PLAIN) return filled(new PlainText(), { textContent: value })
  if (type === MIMETYPE_TEXT_HTML) return filled(new HTML(), { htmlContent: value })
  if (type === MIMETYPE_TEXT_URI) return filled(new File(), { uri: value })
  if (type === MIMETYPE_TEXT_WANT) return new UnifiedRecord(WANT, value)
  return new UnifiedRecord(type === MIMETYPE_PIXELMAP ? PIXEL_MAP : type, value)
}

export function toUnifiedData(data: PasteData): UnifiedData {
  const unified = new UnifiedData()
  for (const { entries } of data.records) {
    const [record, ...others] = [...entries].map((entry) => toUnifiedRecord(...entry))
    if (record === undefined) continue
    for (const other of others) record.addEntry(other.getType(), other.getValue())
    unified.addRecord(record)
  }
  const { tag, additions, shareOption } = data.getProperty()
  const shareOptions =
    shareOption === ShareOption.INAPP ? ShareOptions.IN_APP : ShareOptions.CROSS_APP
  Object.assign(unified.properties, { tag, extras: additions, shareOptions })
  return unified
}

export function copyUnifiedData(data: UnifiedData): UnifiedData {
  const copy = new UnifiedData()
  for (const record of data.getRecords()) {
    const twin = new (record.constructor as typeof UnifiedRecord)()
    for (const [type, value] of Object.entries(record.getEntries()))
      twin.addEntry(type, copyValue(value))
    copy.addRecord(Object.assign(twin, copyValue(record)))
  }
  const { tag, extras, shareOptions } = data.properties
  Object.assign(copy.properties, { tag, extras: copyValue(extras), shareOptions })
  return copy
}
