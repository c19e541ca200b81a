import * as v from 'valibot'

import { lenient } from '../../../device/operation.js'
import { parseLocale } from '../../../util/locale.js'
import { api, localeOrSystem } from './api.js'
import { BreakIterator } from './break-iterator.js'
import { Calendar } from './calendar.js'
import { SettingsControls } from './controls.js'
import { IndexUtil } from './index-util.js'
import { localeInfo } from './locale-info.js'
import { regionOf, System } from './system.js'
import { TimeZone } from './time-zone.js'

export * as default from './index.js'

export { BreakIterator, Calendar, IndexUtil, System, TimeZone }
export { type EntityInfoItem, EntityRecognizer } from './entities.js'
export { type HolidayInfoItem, HolidayManager } from './holidays.js'
export { PhoneNumberFormat } from './phone-numbers.js'
export {
  getSimpleDateTimeFormatByPattern,
  getSimpleDateTimeFormatBySkeleton,
  SimpleDateTimeFormat,
} from './simple-dates.js'
export { getSimpleNumberFormatBySkeleton, SimpleNumberFormat } from './simple-numbers.js'
export { TemperatureType } from './system.js'
export { ZoneOffsetTransition, ZoneRules } from './time-zone.js'
export { Transliterator } from './transliterator.js'
export { Character, Normalizer, NormalizerMode, Unicode } from './unicode.js'
export type { UnitInfo } from './units.js'
export { I18NUtil, Util } from './util.js'

export const {
  getDisplayLanguage,
  getFirstPreferredLanguage,
  getPreferredLanguageList,
  getSystemLanguage,
  getSystemLocale,
  getSystemRegion,
  is24HourClock,
} = System

export function getDisplayCountry(country: string, locale: string, sentenceCase?: boolean): string {
  return regionOf(country) ? System.getDisplayCountry(country, locale, sentenceCase) : ''
}

/** Only a system app may, and others get false. */
export const set24HourClock = api.operation(
  'set24HourClock',
  [v.boolean()],
  ({ app, device }, isOn) => {
    if (app.isSystem) device.service(SettingsControls).set24HourClock(isOn)
    return app.isSystem
  },
).sync

export const isRTL = api.operation('isRTL', [v.string()], (_, tag) => {
  const locale = parseLocale(tag)
  return locale !== undefined && localeInfo(locale, 'textInfo').direction === 'rtl'
}).sync

export const getCalendar = api.operation(
  'getCalendar',
  [v.string(), lenient(v.string())],
  (_, tag, type) => new Calendar(localeOrSystem(tag), type),
).sync

export const getTimeZone = api.operation(
  'getTimeZone',
  [lenient(v.string())],
  ({ device }, id) => new TimeZone(id || device.timeZone),
).sync

export const getLineInstance = api.operation(
  'getLineInstance',
  [v.string()],
  () => new BreakIterator(),
).sync

export const getInstance = api.operation(
  'getInstance',
  [lenient(v.string())],
  (_, tag) => new IndexUtil(tag),
).sync
