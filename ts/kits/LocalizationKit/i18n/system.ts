import * as v from 'valibot'

import { is24HourClock } from '../../../device/locale.js'
import { lenient } from '../../../device/operation.js'
import { completeClass } from '../../../device/stand-ins.js'
import { AppTraits, DeviceTraits } from '../../../device/traits.js'
import { parseLocale } from '../../../util/locale.js'
import { api, systemLocale, validLocale, withFallback } from './api.js'
import { localeInfo } from './locale-info.js'
import { regionCodes } from './util.js'

export enum TemperatureType {
  CELSIUS = 1,
  FAHRENHEIT = 2,
  KELVIN = 3,
}

const FAHRENHEIT_REGIONS = ['BS', 'BZ', 'KY', 'PR', 'PW', 'US']
const SYSTEM_LANGUAGES = ['zh-Hans', 'zh-Hant', 'en-Latn-US', 'bo', 'ug']

/** The region of a code such as `CN`, or of a tag that has one. */
export function regionOf(text: string): string | undefined {
  return parseLocale(/^([A-Z]{2}|\d{3})$/.test(text) ? `und-${text}` : text)?.region
}

export function displayName(
  type: 'language' | 'region',
  code: string,
  locale: Intl.Locale,
  sentenceCase = true,
): string {
  const locales = withFallback(locale)
  const name = new Intl.DisplayNames(locales, { type, fallback: 'none' }).of(code) ?? ''
  return sentenceCase ? name.replace(/^./u, (first) => first.toLocaleUpperCase(locales)) : name
}

export const withoutRegion = ({ language, script }: Intl.Locale): string =>
  script ? `${language}-${script}` : language

/** Chinese is told apart by its script, and other languages by their region. */
function systemLanguage(): string {
  const locale = systemLocale()
  return locale.language === 'zh' ? withoutRegion(locale.maximize()) : locale.baseName
}

const systemRegion = () => systemLocale().maximize().region ?? ''

const region = v.pipe(
  v.string(),
  v.check((text) => regionOf(text) !== undefined, 'Expected a region such as "CN"'),
  v.transform((text) => regionOf(text)!),
)

const getter = <Result>(name: string, read: () => Result) => api.operation(name, [], read).sync

export class System {
  static getDisplayCountry = api.operation(
    'getDisplayCountry',
    [region, validLocale, lenient(v.boolean())],
    (_, code, locale, sentenceCase) => displayName('region', code, locale, sentenceCase),
  ).sync

  static getDisplayLanguage = api.operation(
    'getDisplayLanguage',
    [v.string(), validLocale, lenient(v.boolean())],
    (_, tag, locale, sentenceCase) => {
      const language = parseLocale(tag)
      return language ? displayName('language', withoutRegion(language), locale, sentenceCase) : ''
    },
  ).sync

  static getSystemLanguages = getter('getSystemLanguages', () => [
    ...new Set([...SYSTEM_LANGUAGES, systemLanguage()]),
  ])

  static getSystemCountries = api.operation('getSystemCountries', [validLocale], () =>
    Object.keys(regionCodes().getAlpha2Codes()),
  ).sync

  static isSuggested = api.operation(
    'isSuggested',
    [validLocale, lenient(v.string())],
    (_, { language }, code = systemRegion()) =>
      parseLocale(`und-${code}`)?.maximize().language === language,
  ).sync

  static getSystemLanguage = getter('getSystemLanguage', systemLanguage)
  static getSystemRegion = getter('getSystemRegion', systemRegion)
  static getSystemLocale = getter('getSystemLocale', () => systemLocale().toString())
  static getSystemLocaleInstance = getter('getSystemLocaleInstance', systemLocale)
  static getPreferredLanguageList = getter('getPreferredLanguageList', () => [systemLanguage()])
  static getFirstPreferredLanguage = getter('getFirstPreferredLanguage', systemLanguage)

  static is24HourClock = api.operation('is24HourClock', [], ({ device }) => is24HourClock(device))
    .sync

  static setAppPreferredLanguage = api.operation(
    'setAppPreferredLanguage',
    [validLocale],
    (process, locale) => {
      const { appLanguages } = process.device.service(DeviceTraits)
      const traits = process.local(AppTraits)
      if (locale.baseName === 'default') {
        appLanguages.delete(process.app.bundleName)
        return
      }
      appLanguages.set(process.app.bundleName, locale.baseName)
      traits.choose({ locale: locale.baseName })
    },
  ).sync

  static getAppPreferredLanguage = api.operation(
    'getAppPreferredLanguage',
    [],
    ({ device, app }) =>
      device.service(DeviceTraits).appLanguages.get(app.bundleName) ?? systemLanguage(),
  ).sync

  static getUsingLocalDigit = getter(
    'getUsingLocalDigit',
    () => (systemLocale().numberingSystem ?? 'latn') !== 'latn',
  )

  static getSimplifiedLanguage = api.operation(
    'getSimplifiedLanguage',
    [v.optional(validLocale)],
    (_, locale = new Intl.Locale(systemLanguage())) =>
      locale.language === 'zh' ? withoutRegion(locale.maximize()) : locale.minimize().baseName,
  ).sync

  static getTemperatureType = getter('getTemperatureType', () =>
    FAHRENHEIT_REGIONS.includes(systemRegion())
      ? TemperatureType.FAHRENHEIT
      : TemperatureType.CELSIUS,
  )

  static getTemperatureName = api.operation(
    'getTemperatureName',
    [
      v.pipe(
        v.number(),
        v.check((type) => type in TemperatureType, 'Expected a TemperatureType'),
      ),
    ],
    (_, type) => TemperatureType[type]!.toLowerCase(),
  ).sync

  static getFirstDayOfWeek = getter(
    'getFirstDayOfWeek',
    () => localeInfo(systemLocale(), 'weekInfo').firstDay,
  )
}

completeClass(System, '@ohos.i18n#i18n.System')
