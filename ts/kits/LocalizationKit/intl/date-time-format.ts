import * as v from 'valibot'

import { currentProcess } from '../../../device/current.js'
import { chosenHourCycle, deviceLocale, is24HourClock } from '../../../device/locale.js'
import { Api } from '../../../device/operation.js'
import { type Tags, usableLocales, withUsableOptions } from './arguments.js'
import { formatLunar } from './lunar-dates.js'

type Options = Intl.DateTimeFormatOptions
type Formatter = (date: Date) => string

const api = new Api('intl.DateTimeFormat')

const DATE_FIELDS = [
  'dateStyle',
  'timeStyle',
  'weekday',
  'era',
  'year',
  'month',
  'day',
  'hour',
  'minute',
  'second',
  'timeZoneName',
] as const

/** Until the user chooses a cycle, other languages than the device's keep their own. */
function hourCycleOf(locale: Intl.Locale): Options['hourCycle'] {
  const { device } = currentProcess()
  if (locale.hourCycle) return locale.hourCycle
  if (locale.language !== deviceLocale(device).language) return chosenHourCycle(device)
  return is24HourClock(device) ? 'h23' : 'h12'
}

const TIME_STYLES: Record<string, Options> = {
  short: {},
  medium: { second: '2-digit' },
  long: { second: '2-digit', timeZoneName: 'short' },
  full: { second: '2-digit', timeZoneName: 'long' },
}

const formatterOf = (format: Intl.DateTimeFormat): Formatter =>
  format.resolvedOptions().calendar === 'chinese'
    ? (date) => formatLunar(format, date)
    : (date) => format.format(date)

/** V8 garbles the styles when it changes the hour cycle, so the time is then formatted apart. */
function styledFormatter(
  native: Intl.DateTimeFormat,
  locales: string[],
  options: Options,
): Formatter {
  const { dateStyle, timeStyle, hourCycle, hour12, ...shared } = options
  if (!timeStyle) return formatterOf(native)
  const usualLocales = locales.map((tag) => tag.replace(/-u-hc-h\d\d$|-hc-h\d\d/, ''))
  const whole = new Intl.DateTimeFormat(usualLocales, { ...shared, dateStyle, timeStyle })
  const formatWhole = formatterOf(whole)
  if (whole.resolvedOptions().hourCycle === native.resolvedOptions().hourCycle) return formatWhole
  const usualTime = new Intl.DateTimeFormat(usualLocales, { ...shared, timeStyle })
  const fields: Options = { hour: 'numeric', minute: '2-digit', ...TIME_STYLES[timeStyle] }
  const time = new Intl.DateTimeFormat(locales, { ...shared, ...fields, hourCycle, hour12 })
  return (date) => formatWhole(date).replace(usualTime.format(date), time.format(date))
}

export class DateTimeFormat {
  readonly #native: Intl.DateTimeFormat
  readonly #format: Formatter
  readonly #given: Options

  constructor(tags?: Tags, options?: Options) {
    const locales = usableLocales(tags)
    const { timeZone } = currentProcess().device
    const hourCycle = hourCycleOf(new Intl.Locale(locales[0]!))
    const { given, full, native } = withUsableOptions(options, (usable) => {
      const dateStyle = DATE_FIELDS.some((name) => name in usable) ? undefined : 'short'
      const all: Options = { timeZone, hourCycle, dateStyle, ...usable }
      return { given: usable, full: all, native: new Intl.DateTimeFormat(locales, all) }
    })
    this.#given = given
    this.#native = native
    this.#format = styledFormatter(native, locales, full)
  }

  format(date: Date): string {
    return this.#format(...api.parse('format', [v.date()], [date]))
  }

  formatRange(start: Date, end: Date): string {
    return this.#native.formatRange(...api.parse('formatRange', [v.date(), v.date()], [start, end]))
  }

  resolvedOptions(): Options & { locale: string } {
    const resolved = this.#native.resolvedOptions()
    const locale = new Intl.Locale(resolved.locale).baseName
    return { ...(resolved as Options), ...this.#given, locale }
  }
}
