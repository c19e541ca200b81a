import { createRequire } from 'node:module'
import * as v from 'valibot'

import { BusinessError, parameterError } from '../../../device/business-error.js'
import { currentProcess } from '../../../device/current.js'
import { deviceDate } from '../../../device/date.js'
import { deviceLocale, orDeviceLocale } from '../../../device/locale.js'
import { Api, reference } from '../../../device/operation.js'
import { parseLocale } from '../../../util/locale.js'

const INVALID_PARAMETER = 890001

/** A value of the wrong type is error 401, and one that fails a `v.check` is 890001. */
export const api = new Api('i18n', {
  throwsStringCodes: true,
  argumentError: (reason, { type }) =>
    type === 'check'
      ? new BusinessError(INVALID_PARAMETER, `Invalid parameter. ${reason}`)
      : parameterError(reason),
})

export const validLocale = v.pipe(
  v.string(),
  v.check((tag) => parseLocale(tag) !== undefined, 'Expected a locale such as "zh-Hans-CN"'),
  v.transform((tag) => parseLocale(tag)!),
)

/** An `intl.Locale` or an `Intl.Locale`. */
export const localeObject = v.pipe(
  reference<{ toString(): string }>(),
  v.transform((it) => it.toString()),
  validLocale,
)

export const systemLocale = (): Intl.Locale => deviceLocale(currentProcess().device)

export const now = (): number => deviceDate(currentProcess().device).now()

/** For the members that take a malformed tag to mean the system's locale. */
export const localeOrSystem = (tag: unknown): Intl.Locale =>
  (typeof tag === 'string' && parseLocale(tag)) || systemLocale()

/** What to give `Intl`, so that a locale without data falls back to the system's. */
export const withFallback = (locale: Intl.Locale): string[] =>
  orDeviceLocale(currentProcess().device, locale)

/** Loads a library, for those that wait until their first use. */
export const load = createRequire(import.meta.url)
