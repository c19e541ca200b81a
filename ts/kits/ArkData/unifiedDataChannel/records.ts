import * as v from 'valibot'

import { Api } from '../../../device/operation.js'

const api = new Api('UnifiedRecord')
const typeId = v.pipe(v.string(), v.nonEmpty())

/** One thing, in one or more forms. */
export class UnifiedRecord {
  readonly #entries = new Map<string, unknown>()

  constructor(...entry: [] | [type: string, value: unknown]) {
    if (entry.length === 2) this.addEntry(...entry)
    else if (entry.length > 0) api.parse('constructor', [typeId, v.nonOptional(v.unknown())], entry)
  }

  getType(): string {
    return [...this.#entries.keys()][0] ?? ''
  }

  getValue(): unknown {
    return this.#entries.get(this.getType())
  }

  getTypes(): string[] {
    return [...new Set([this.getType(), ...this.#entries.keys()])].filter(Boolean)
  }

  addEntry(type: string, value: unknown): void {
    api.parse('addEntry', [typeId], [type])
    this.#entries.set(type, value)
  }

  getEntry(type: string): unknown {
    return this.#entries.get(...api.parse('getEntry', [typeId], [type]))
  }

  getEntries(): Record<string, unknown> {
    return Object.fromEntries(this.#entries)
  }
}

export class Text extends UnifiedRecord {
  details: Record<string, string> = {}

  override getType(): string {
    return 'general.text'
  }
}

export class PlainText extends Text {
  textContent = ''
  abstract = ''

  override getType(): string {
    return 'general.plain-text'
  }
}

export class Hyperlink extends Text {
  url = ''
  description = ''

  override getType(): string {
    return 'general.hyperlink'
  }
}

export class HTML extends Text {
  htmlContent = ''
  plainContent = ''

  override getType(): string {
    return 'general.html'
  }
}

export class File extends UnifiedRecord {
  details: Record<string, string> = {}
  uri = ''

  override getType(): string {
    return 'general.file'
  }
}

export class Image extends File {
  imageUri = ''

  override getType(): string {
    return 'general.image'
  }
}

export class Video extends File {
  videoUri = ''

  override getType(): string {
    return 'general.video'
  }
}

export class Audio extends File {
  audioUri = ''

  override getType(): string {
    return 'general.audio'
  }
}

export class Folder extends File {
  folderUri = ''

  override getType(): string {
    return 'general.folder'
  }
}

export class SystemDefinedRecord extends UnifiedRecord {
  details: Record<string, number | string | Uint8Array> = {}

  override getType(): string {
    return 'SystemDefinedType'
  }
}

export class SystemDefinedForm extends SystemDefinedRecord {
  formId = 0
  formName = ''
  bundleName = ''
  abilityName = ''
  module = ''

  override getType(): string {
    return 'openharmony.form'
  }
}

export class SystemDefinedAppItem extends SystemDefinedRecord {
  appId = ''
  appName = ''
  appIconId = ''
  appLabelId = ''
  bundleName = ''
  abilityName = ''

  override getType(): string {
    return 'openharmony.app-item'
  }
}

export class SystemDefinedPixelMap extends SystemDefinedRecord {
  rawData: Uint8Array = new Uint8Array()

  override getType(): string {
    return 'openharmony.pixel-map'
  }
}

export class ApplicationDefinedRecord extends UnifiedRecord {
  applicationDefinedType = 'ApplicationDefinedType'
  rawData: Uint8Array = new Uint8Array()

  override getType(): string {
    return this.applicationDefinedType
  }
}
