import * as v from 'valibot'

import { currentProcess } from '../../../device/current.js'
import { chosenHourCycle, deviceLocale, is24HourClock } from '../../../device/locale.js'
import { Api } from '../../../device/operation.js'
import { type Tags, usableLocales, withUsableOptions } from './arguments.js'

type Options = Intl.DateTimeFormatOptions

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

/** V8 forgets the date's style when it changes the hour cycle, so the time is formatted apart. */
function styledFormatter(locales: string[], options: Options): (date: Date) => string {
  const usual = { ...options, hourCycle: undefined, hour12: undefined }
  const usualLocales = locales.map((tag) => tag.replace(/-u-hc-h\d\d$|-hc-h\d\d/, ''))
  const whole = new Intl.DateTimeFormat(usualLocales, usual)
  const usualTime = new Intl.DateTimeFormat(usualLocales, { ...usual, dateStyle: undefined })
  const time = new Intl.DateTimeFormat(locales, { ...options, dateStyle: undefined })
  return (date) => whole.format(date).replace(usualTime.format(date), time.format(date))
}

export class DateTimeFormat {
  readonly #native: Intl.DateTimeFormat
  readonly #format: (date: Date) => string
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
    this.#format =
      full.dateStyle && full.timeStyle
        ? styledFormatter(locales, full)
        : (date) => native.format(date)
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
