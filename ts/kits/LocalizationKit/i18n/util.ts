import * as v from 'valibot'

import { lenient } from '../../../device/operation.js'
import { completeClass } from '../../../device/stand-ins.js'
import { NumberFormat } from '../intl/index.js'
import { api, load, localeOrSystem, systemLocale, validLocale, withFallback } from './api.js'
import { convert } from './units.js'

interface RegionCodes {
  getAlpha2Codes(): Record<string, string>
  alpha2ToAlpha3(code: string): string | undefined
}

export const regionCodes = (): RegionCodes => load('i18n-iso-countries/index.js') as RegionCodes

const languageCodes = () =>
  load('@cospired/i18n-iso-languages/index.js') as {
    alpha2ToAlpha3T(code: string): string | undefined
  }

const unitInfo = v.object({ unit: v.string(), measureSystem: v.string() })

/** A schema that turns a two-letter code into its three-letter one. */
const threeLetters = (lookUp: (code: string) => string | undefined) =>
  v.pipe(
    v.string(),
    v.transform((code) => lookUp(code) ?? ''),
    v.check((found) => found !== '', 'Expected a two-letter ISO code'),
  )

/** Zero for another language or script. The same region is best, and then the language's home. */
function closeness(wanted: Intl.Locale, offered: Intl.Locale): number {
  const [full, other] = [wanted.maximize(), offered.maximize()]
  if (full.language !== other.language || full.script !== other.script) return 0
  if (full.region === other.region) return 3
  return offered.minimize().region === undefined ? 2 : 1
}

export class I18NUtil {
  static unitConvert = api.operation(
    'unitConvert',
    [unitInfo, unitInfo, v.number(), v.string(), lenient(v.picklist(['long', 'short', 'narrow']))],
    (_, from, to, value, locale, unitDisplay = 'short') =>
      new NumberFormat(locale, { style: 'unit', unit: to.unit, unitDisplay }).format(
        convert(value, from, to),
      ),
  ).sync

  static getDateOrder = api.operation('getDateOrder', [v.string()], (_, tag) => {
    const options = { dateStyle: 'medium', timeZone: 'UTC', numberingSystem: 'latn' } as const
    const parts = new Intl.DateTimeFormat(withFallback(localeOrSystem(tag)), options).formatToParts(
      0,
    )
    const symbols = parts.flatMap(({ type, value }) => {
      if (type === 'month') return /^\d+$/.test(value) ? 'L'.repeat(value.length) : 'LLL'
      if (type === 'day') return 'd'.repeat(value.length)
      return type === 'year' ? 'y' : []
    })
    return symbols.join('-')
  }).sync

  static getTimePeriodName = api.operation(
    'getTimePeriodName',
    [
      v.pipe(
        v.number(),
        v.check((hour) => hour >= 0 && hour <= 24, 'Expected an hour of the day'),
      ),
      v.optional(validLocale),
    ],
    (_, hour, locale = systemLocale()) =>
      new Intl.DateTimeFormat(withFallback(locale), { dayPeriod: 'short', timeZone: 'UTC' }).format(
        Date.UTC(1970, 0, 1, hour),
      ),
  ).sync

  static getBestMatchLocale(tag: string, tags: string[]): string {
    const [wanted, offered] = api.parse(
      'getBestMatchLocale',
      [validLocale, v.array(validLocale)],
      [tag, tags],
    )
    const scores = offered.map((locale) => closeness(wanted, locale))
    return tags[scores.indexOf(Math.max(1, ...scores))] ?? ''
  }

  static getThreeLetterLanguage = api.operation(
    'getThreeLetterLanguage',
    [threeLetters((code) => languageCodes().alpha2ToAlpha3T(code.toLowerCase()))],
    (_, code) => code,
  ).sync

  static getThreeLetterRegion = api.operation(
    'getThreeLetterRegion',
    [threeLetters((code) => regionCodes().alpha2ToAlpha3(code.toUpperCase()))],
    (_, code) => code,
  ).sync
}

completeClass(I18NUtil, '@ohos.i18n#i18n.I18NUtil')

export class Util {
  unitConvert = I18NUtil.unitConvert
}
