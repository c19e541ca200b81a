import { currentProcess } from '../../../device/current.js'
import { deviceLocale } from '../../../device/locale.js'
import { parseLocale } from '../../../util/locale.js'
import { withUsableOptions } from './arguments.js'

export interface LocaleOptions {
  calendar?: string
  collation?: string
  hourCycle?: string
  numberingSystem?: string
  numeric?: boolean
  caseFirst?: string
}

/** The keys of the `-u-` extension, in the order in which the platform writes them. */
const KEYS = {
  hc: 'hourCycle',
  nu: 'numberingSystem',
  ca: 'calendar',
  co: 'collation',
  kf: 'caseFirst',
  kn: 'numeric',
} as const

export class Locale {
  readonly language: string
  readonly script: string
  readonly region: string
  readonly baseName: string
  readonly caseFirst: string
  readonly calendar: string
  readonly collation: string
  readonly hourCycle: string
  readonly numberingSystem: string
  readonly numeric: boolean
  readonly #locale: Intl.Locale

  constructor(tag?: string, options?: LocaleOptions) {
    const base = parseLocale(tag ?? '') ?? deviceLocale(currentProcess().device)
    const locale = withUsableOptions(
      options,
      (usable) => new Intl.Locale(base, usable as Intl.LocaleOptions),
    )
    this.#locale = locale
    this.language = locale.language
    this.script = locale.script ?? ''
    this.region = locale.region ?? ''
    this.baseName = locale.baseName
    this.caseFirst = locale.caseFirst ?? ''
    this.calendar = locale.calendar ?? ''
    this.collation = locale.collation ?? ''
    this.hourCycle = locale.hourCycle ?? ''
    this.numberingSystem = locale.numberingSystem ?? ''
    this.numeric = locale.numeric ?? false
  }

  toString(): string {
    const keywords = Object.entries(KEYS).flatMap(([key, name]) =>
      this[name] ? [key, this[name]] : [],
    )
    return keywords.length > 0 ? [this.baseName, 'u', ...keywords].join('-') : this.baseName
  }

  maximize(): Locale {
    return new Locale(this.#locale.maximize().toString())
  }

  minimize(): Locale {
    return new Locale(this.#locale.minimize().toString())
  }
}
