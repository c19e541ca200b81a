import * as v from 'valibot'

import { notSupported } from '../../../device/business-error.js'
import { api, localeObject, systemLocale, withFallback } from './api.js'

type Options = Intl.NumberFormatOptions

/** ICU rounds a half to the even digit, and shows six places unless it is told otherwise. */
const ROUNDING = { roundingMode: 'halfEven' } as const
const DEFAULT_PLACES = 6

/** Unlike the percent style, the unit does not multiply by a hundred. */
const PERCENT: Options = { style: 'unit', unit: 'percent' }

/** The words of ICU's number skeletons. */
const STEMS = new Map<string, Options>([
  ['%', PERCENT],
  ['percent', PERCENT],
  ['%x100', { style: 'percent' }],
  ['K', { notation: 'compact' }],
  ['compact-short', { notation: 'compact' }],
  ['KK', { notation: 'compact', compactDisplay: 'long' }],
  ['compact-long', { notation: 'compact', compactDisplay: 'long' }],
  ['scientific', { notation: 'scientific' }],
  ['engineering', { notation: 'engineering' }],
  ['precision-integer', { maximumFractionDigits: 0 }],
  [',_', { useGrouping: false }],
  ['group-off', { useGrouping: false }],
  ['+!', { signDisplay: 'always' }],
  ['sign-always', { signDisplay: 'always' }],
  ['unit-width-narrow', { unitDisplay: 'narrow', currencyDisplay: 'narrowSymbol' }],
  ['unit-width-full-name', { unitDisplay: 'long', currencyDisplay: 'name' }],
  ['unit-width-iso-code', { currencyDisplay: 'code' }],
])

function optionsOf(token: string): Options {
  const [stem, option = ''] = token.split('/')
  const count = (sign: string) => token.split(sign).length - 1
  if (stem === 'currency') return { style: 'currency', currency: option }
  if (stem === 'unit') return { style: 'unit', unit: option }
  if (stem === 'measure-unit') return { style: 'unit', unit: option.slice(option.indexOf('-') + 1) }
  if (/^0+$/.test(token)) return { minimumIntegerDigits: token.length }
  if (/^\.0*#*$/.test(token))
    return { minimumFractionDigits: count('0'), maximumFractionDigits: token.length - 1 }
  if (/^@+#*$/.test(token))
    return { minimumSignificantDigits: count('@'), maximumSignificantDigits: token.length }
  const options = STEMS.get(token)
  if (!options) throw notSupported(`ohkits cannot format by the number skeleton ${token}.`)
  return options
}

export class SimpleNumberFormat {
  readonly #format: Intl.NumberFormat

  /** @internal */
  constructor(skeleton: string, locale: Intl.Locale) {
    const options: Options = {}
    for (const [token] of skeleton.matchAll(/\S+/g)) Object.assign(options, optionsOf(token))
    if (options.style !== 'currency' && options.notation !== 'compact')
      options.maximumFractionDigits ??= DEFAULT_PLACES
    this.#format = new Intl.NumberFormat(withFallback(locale), { ...ROUNDING, ...options })
  }

  format(value: number): string {
    return this.#format.format(value)
  }
}

export const getSimpleNumberFormatBySkeleton = api.operation(
  'getSimpleNumberFormatBySkeleton',
  [v.string(), v.optional(localeObject)],
  (_, skeleton, locale = systemLocale()) => new SimpleNumberFormat(skeleton, locale),
).sync
