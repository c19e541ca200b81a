import { notSupported } from '../../../device/business-error.js'
import { type Tags, usableLocales, withUsableOptions } from './arguments.js'

/** ICU's own precision, which the platform leaves in place for these notations. */
const SCIENTIFIC_DIGITS = 6

export class NumberFormat {
  readonly #format: Intl.NumberFormat
  readonly #given: Intl.NumberFormatOptions

  constructor(tags?: Tags, options?: Intl.NumberFormatOptions & { unitUsage?: string }) {
    if (options?.style === 'unit') checkUnit(options)
    const locales = usableLocales(tags)
    const { given, format } = withUsableOptions(options, (usable) => {
      const isScientific = usable.notation === 'scientific' || usable.notation === 'engineering'
      const digits = Math.max(SCIENTIFIC_DIGITS, usable.minimumFractionDigits ?? 0)
      const maximumFractionDigits = isScientific ? digits : undefined
      return {
        given: usable,
        format: new Intl.NumberFormat(locales, { maximumFractionDigits, ...usable }),
      }
    })
    this.#given = given
    this.#format = format
  }

  format(value: number): string {
    return this.#format.format(value)
  }

  formatRange(start: number, end: number): string {
    return this.#format.formatRange(start, end)
  }

  resolvedOptions(): Record<string, unknown> {
    return { ...this.#format.resolvedOptions(), ...this.#given }
  }
}

function checkUnit({
  unit,
  unitUsage = 'default',
}: {
  unit?: string | undefined
  unitUsage?: string
}) {
  if (unitUsage !== 'default')
    throw notSupported(`ohkits has no data for the unitUsage ${unitUsage}.`)
  const known = Intl.supportedValuesOf('unit')
  if (unit?.split('-per-').some((part) => !known.includes(part)))
    throw notSupported(`Node's Intl has no names for the unit ${unit}.`)
}

export class Collator {
  readonly #collator: Intl.Collator
  readonly #localeMatcher: string

  constructor(tags?: Tags, options?: Intl.CollatorOptions) {
    this.#collator = withUsableOptions(options, (it) => new Intl.Collator(usableLocales(tags), it))
    this.#localeMatcher = options?.localeMatcher ?? 'best fit'
  }

  compare(first: string, second: string): number {
    return this.#collator.compare(first, second)
  }

  resolvedOptions(): Intl.ResolvedCollatorOptions & { localeMatcher: string } {
    return { ...this.#collator.resolvedOptions(), localeMatcher: this.#localeMatcher }
  }
}

export class PluralRules {
  readonly #rules: Intl.PluralRules

  constructor(tags?: Tags, options?: Intl.PluralRulesOptions) {
    this.#rules = withUsableOptions(options, (it) => new Intl.PluralRules(usableLocales(tags), it))
  }

  select(count: number): string {
    return this.#rules.select(count)
  }
}

export class RelativeTimeFormat {
  readonly #format: Intl.RelativeTimeFormat

  constructor(tags?: Tags, options?: Intl.RelativeTimeFormatOptions) {
    const locales = usableLocales(tags)
    this.#format = withUsableOptions(options, (it) => new Intl.RelativeTimeFormat(locales, it))
  }

  format(value: number, unit: Intl.RelativeTimeFormatUnit): string {
    return this.#format.format(value, unit)
  }

  formatToParts(value: number, unit: Intl.RelativeTimeFormatUnit): object[] {
    return this.#format.formatToParts(value, unit)
  }

  resolvedOptions(): Intl.ResolvedRelativeTimeFormatOptions {
    return this.#format.resolvedOptions()
  }
}
