import { readFileSync } from 'node:fs'
import * as v from 'valibot'

import { currentProcess } from '../../../device/current.js'
import { decodeText } from '../../../util/decode.js'
import { zonedAt } from '../../../util/time-zone.js'
import { api, now } from './api.js'

export interface HolidayInfoItem {
  baseName: string
  year: number
  month: number
  day: number
  localNames: { language: string; name: string }[]
}

const unescaped = (text: string) =>
  text.replaceAll(/\\(.)/g, (_, sign: string) => (sign.toLowerCase() === 'n' ? '\n' : sign))

/** The events of an iCalendar file, each on the day that it starts. */
function parseHolidays(text: string): HolidayInfoItem[] {
  const events = text
    .replaceAll(/\r?\n[ \t]/g, '')
    .split(/^BEGIN:VEVENT/m)
    .slice(1)
  return events.flatMap((event) => {
    const [, year, month, day] = /^DTSTART[^:]*:(\d{4})(\d\d)(\d\d)/m.exec(event) ?? []
    if (year === undefined) return []
    const localNames = [...event.matchAll(/^RESOURCES;LANGUAGE=([\w-]+):(.*)/gm)].map(
      ([, language = '', name = '']) => ({ language, name: unescaped(name) }),
    )
    const baseName = unescaped(/^SUMMARY[^:]*:(.*)/m.exec(event)?.[1] ?? '')
    return { baseName, year: Number(year), month: Number(month), day: Number(day), localNames }
  })
}

/** A missing file has no holidays, as on a phone. */
function readHolidays(path: string): HolidayInfoItem[] {
  try {
    return parseHolidays(decodeText(readFileSync(currentProcess().app.sandbox.toHost(path))))
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return []
    throw error
  }
}

const localDay = (time: number) => zonedAt(time, currentProcess().device.timeZone)

export class HolidayManager {
  readonly #holidays: HolidayInfoItem[]

  constructor(icsPath: string) {
    this.#holidays = readHolidays(...api.parse('HolidayManager', [v.string()], [icsPath]))
  }

  isHoliday(date?: Date): boolean {
    const [given] = api.parse('isHoliday', [v.nullish(v.date())], [date])
    const { year, month, day } = localDay(given?.getTime() ?? now())
    return this.#holidays.some((it) => it.year === year && it.month === month && it.day === day)
  }

  getHolidayInfoItemArray(year?: number): HolidayInfoItem[] {
    const wanted = year ?? localDay(now()).year
    return structuredClone(this.#holidays.filter((it) => it.year === wanted))
  }
}
