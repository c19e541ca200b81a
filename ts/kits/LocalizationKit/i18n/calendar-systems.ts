import type { Temporal } from 'temporal-polyfill'

import { notSupported } from '../../../device/business-error.js'
import { type LunarMonth, lunarMonth, lunarMonthOf } from '../../../text/time/lunar.js'
import { temporal } from '../../../util/time-zone.js'

type Day = Temporal.PlainDate

/** A day as ICU numbers it, with months from 0. */
export interface DateFields {
  era: number
  year: number
  extendedYear: number
  month: number
  date: number
  dayOfYear: number
  isLeapMonth: boolean
}

export interface CalendarSystem {
  fieldsOf(day: Day): DateFields
  /** The first day of a month, in the era of `near`. Months beyond the year's run on. */
  firstOf(year: number, month: number, near: Day): Day
  add(day: Day, unit: 'years' | 'months', amount: number): Day
}

interface Era {
  era: number
  /** The Gregorian year before the era's first. */
  base: number
}

/** A calendar with Gregorian months, and years of its own. */
const solar = (eraOf: (day: Day) => Era): CalendarSystem => ({
  fieldsOf(day) {
    const { era, base } = eraOf(day)
    const { year, month, dayOfYear } = day
    return {
      era,
      year: year - base,
      extendedYear: year,
      month: month - 1,
      date: day.day,
      dayOfYear,
      isLeapMonth: false,
    }
  },
  firstOf: (year, months, near) =>
    temporal()
      .PlainDate.from({ year: year + eraOf(near).base, month: 1, day: 1 })
      .add({ months }),
  add: (day, unit, amount) => day.add({ [unit]: amount }),
})

/** From Reiwa back to Meiji. */
const JAPANESE_ERAS = ['2019-05-01', '1989-01-08', '1926-12-25', '1912-07-30', '1868-09-08']
const REIWA = 236

function japaneseEra(day: Day): Era {
  const index = JAPANESE_ERAS.findIndex((start) => temporal().PlainDate.compare(day, start) >= 0)
  if (index === -1) throw notSupported('ohkits has no Japanese eras before 1868.')
  return { era: REIWA - index, base: Number.parseInt(JAPANESE_ERAS[index]!) - 1 }
}

/** Chinese years count in cycles of sixty, from 2637 BC. */
const CYCLE = 60
const CHINESE_EPOCH = 2637

function known<T>(value: T | undefined): T {
  if (value === undefined) throw notSupported('ohkits has Chinese dates from 1583 to 9998 only.')
  return value
}

const daysOf = (month: LunarMonth) => known(lunarMonth(month))
const monthAround = (day: Day) => daysOf(known(lunarMonthOf(day)))

const chinese: CalendarSystem = {
  fieldsOf(day) {
    const month = known(lunarMonthOf(day))
    const extendedYear = month.year + CHINESE_EPOCH
    return {
      era: Math.ceil(extendedYear / CYCLE),
      year: ((extendedYear - 1) % CYCLE) + 1,
      extendedYear,
      month: month.month - 1,
      date: day.since(daysOf(month).first).days + 1,
      dayOfYear: day.since(daysOf({ year: month.year, month: 1 }).first).days + 1,
      isLeapMonth: month.leap ?? false,
    }
  },
  firstOf(year, month, near) {
    const cycleBase = (this.fieldsOf(near).era - 1) * CYCLE - CHINESE_EPOCH
    const years = Math.floor(month / 12)
    return daysOf({ year: cycleBase + year + years, month: month - years * 12 + 1 }).first
  },
  add(day, unit, amount) {
    const from = known(lunarMonthOf(day))
    let target = daysOf(from)
    const days = day.since(target.first).days
    if (unit === 'years') target = daysOf({ year: from.year + amount, month: from.month })
    else
      for (let step = 0; step < Math.abs(amount); step++)
        target = monthAround(target.first.add({ days: amount > 0 ? target.length : -1 }))
    return target.first.add({ days: Math.min(days, target.length - 1) })
  },
}

const SYSTEMS: Record<string, CalendarSystem> = {
  gregory: solar(() => ({ era: 1, base: 0 })),
  buddhist: solar(() => ({ era: 0, base: -543 })),
  japanese: solar(japaneseEra),
  chinese,
}

export function calendarSystem(type: string): CalendarSystem {
  const system = SYSTEMS[type]
  if (!system) throw notSupported(`ohkits has no dates for the ${type} calendar.`)
  return system
}
