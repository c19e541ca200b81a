import * as v from 'valibot'

import { notSupported } from '../../../device/business-error.js'
import { is24HourClock } from '../../../device/locale.js'
import { api, localeObject, systemLocale, withFallback } from './api.js'

type Options = Intl.DateTimeFormatOptions
type Formatter = (date: Date) => string

/** A run of one letter, or text in single quotes. */
const TOKEN = /([A-Za-z])\1*|'(?:[^']|'')*'/g

const digits = (width: number) => (width === 2 ? '2-digit' : 'numeric')
const words = (width: number) => (width === 4 ? 'long' : width === 5 ? 'narrow' : 'short')

interface Field {
  part: string
  options(width: number): Options
}

const month: Field = {
  part: 'month',
  options: (width) => ({ month: width > 2 ? words(width) : digits(width) }),
}
const hour = (hourCycle?: Options['hourCycle']): Field => ({
  part: 'hour',
  options: (width) => ({ hour: digits(width), ...(hourCycle && { hourCycle }) }),
})

/** The letters of Unicode's date patterns. */
const FIELDS: Record<string, Field> = {
  G: { part: 'era', options: (width) => ({ era: words(width) }) },
  y: { part: 'year', options: (width) => ({ year: digits(width) }) },
  M: month,
  L: month,
  d: { part: 'day', options: (width) => ({ day: digits(width) }) },
  E: { part: 'weekday', options: (width) => ({ weekday: words(width) }) },
  a: { part: 'dayPeriod', options: () => ({ hour: 'numeric', hourCycle: 'h12' }) },
  B: { part: 'dayPeriod', options: (width) => ({ dayPeriod: words(width) }) },
  h: hour('h12'),
  H: hour('h23'),
  K: hour('h11'),
  k: hour('h24'),
  j: hour(),
  m: { part: 'minute', options: (width) => ({ minute: digits(width) }) },
  s: { part: 'second', options: (width) => ({ second: digits(width) }) },
  S: {
    part: 'fractionalSecond',
    options: (width) => ({ fractionalSecondDigits: Math.min(width, 3) as 1 | 2 | 3 }),
  },
  z: { part: 'timeZoneName', options: (width) => ({ timeZoneName: width > 3 ? 'long' : 'short' }) },
  O: {
    part: 'timeZoneName',
    options: (width) => ({ timeZoneName: width > 3 ? 'longOffset' : 'shortOffset' }),
  },
}

function fieldOf(token: string): Field {
  const field = FIELDS[token[0]!]
  if (!field) throw notSupported(`ohkits cannot format the date field ${token}.`)
  return field
}

function formatToken(token: string, date: Date, locales: string[], timeZone: string): string {
  if (token === "''") return "'"
  if (token.startsWith("'")) return token.slice(1, -1).replaceAll("''", "'")
  const field = fieldOf(token)
  const format = new Intl.DateTimeFormat(locales, { timeZone, ...field.options(token.length) })
  // The name of a month may be a number and a word, as in 3月.
  if (field === month && token.length > 2) return format.format(date)
  const value = format.formatToParts(date).find(({ type }) => type === field.part)?.value ?? ''
  if (!/^\d+$/.test(value)) return value
  if (field.part === 'fractionalSecond') return value.padEnd(token.length, '0')
  return String(Number(value)).padStart(token.length, '0')
}

export class SimpleDateTimeFormat {
  readonly #format: Formatter

  /** @internal */
  constructor(format: Formatter) {
    this.#format = format
  }

  format(date: Date): string {
    return this.#format(...api.parse('SimpleDateTimeFormat.format', [v.date()], [date]))
  }
}

export const getSimpleDateTimeFormatByPattern = api.operation(
  'getSimpleDateTimeFormatByPattern',
  [v.string(), v.optional(localeObject)],
  ({ device }, pattern, locale = systemLocale()) => {
    const locales = withFallback(locale)
    return new SimpleDateTimeFormat((date) =>
      pattern.replaceAll(TOKEN, (token) => formatToken(token, date, locales, device.timeZone)),
    )
  },
).sync

export const getSimpleDateTimeFormatBySkeleton = api.operation(
  'getSimpleDateTimeFormatBySkeleton',
  [v.string(), v.optional(localeObject)],
  ({ device }, skeleton, locale = systemLocale()) => {
    const options: Options = {
      timeZone: device.timeZone,
      hourCycle: is24HourClock(device) ? 'h23' : 'h12',
    }
    for (const [token] of skeleton.matchAll(TOKEN))
      Object.assign(options, fieldOf(token).options(token.length))
    const format = new Intl.DateTimeFormat(withFallback(locale), options)
    return new SimpleDateTimeFormat((date) => format.format(date))
  },
).sync
