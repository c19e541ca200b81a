/** What an expression states. `Field` in crates/text/src/time/fields.rs explains each. */
export type Fields = Partial<Record<FieldName, number>>

type FieldName =
  | 'Year'
  | 'Month'
  | 'Day'
  | 'Weekday'
  | 'Weekdays'
  | 'Nth'
  | 'StatedWeekday'
  | 'SolarTerm'
  | 'Years'
  | 'Through'
  | `${'Century' | 'Year' | 'Month' | 'Week' | 'Day'}Offset`
  | `Shift${'Months' | 'Days' | 'Seconds'}`
  | (typeof TIME_OF_DAY)[number]
  | 'UtcOffset'
  | 'Daily'
  | 'Recurring'
  | 'Lunar'
  | 'LeapMonth'
  | 'Stretch'
  | 'Now'
  | 'Unsure'
  // Not the grammar's: the end of a range that stops short of it, as in 2018年之前.
  | 'Excluded'

const TIME_OF_DAY = [
  'PartStart',
  'PartEnd',
  'Hour',
  'LatestHour',
  'Minute',
  'Second',
  'TwelveHour',
] as const

export function statesAny(fields: Fields, ...names: FieldName[]): boolean {
  return names.some((name) => fields[name] !== undefined)
}

export function isShift(fields: Fields): boolean {
  return statesAny(fields, 'ShiftMonths', 'ShiftDays', 'ShiftSeconds')
}

/** Whether the date is fixed (明天, 2027年3月), rather than one that comes round (周五, 3月5号). */
export function isPinned(fields: Fields): boolean {
  return (
    statesAny(fields, 'Year', 'YearOffset', 'MonthOffset', 'WeekOffset', 'DayOffset') ||
    isShift(fields)
  )
}

export function isRecurring(fields: Fields): boolean {
  return statesAny(fields, 'Daily', 'Recurring')
}

export function isPast(fields: Fields): boolean {
  const { YearOffset, MonthOffset, WeekOffset, DayOffset, ShiftMonths, ShiftDays } = fields
  const offsets = [YearOffset, MonthOffset, WeekOffset, DayOffset, ShiftMonths, ShiftDays]
  return offsets.some((offset = 0) => offset < 0)
}

export function namesDay(fields: Fields): boolean {
  return (
    statesAny(fields, 'Day', 'Weekday', 'Weekdays', 'SolarTerm', 'DayOffset', 'Daily') ||
    (statesAny(fields, 'ShiftDays') && !fields.Stretch)
  )
}

export function namesTimeOfDay(fields: Fields): boolean {
  return statesAny(fields, 'Hour', 'PartStart')
}

/** Whether the hour may be on either side of noon. */
export function isAmbiguous(fields: Fields): boolean {
  return fields.TwelveHour !== undefined && fields.PartStart === undefined
}

const isOfTimeOfDay = (name: string) => TIME_OF_DAY.some((known) => known === name)

/** Whether `fields` give a time of day and no date. */
export function isBare(fields: Fields): boolean {
  return Object.entries(fields).every(([name, value]) => value === undefined || isOfTimeOfDay(name))
}

export function dateOf(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([name]) => !isOfTimeOfDay(name)))
}

export function timeOfDayOf(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([name]) => isOfTimeOfDay(name)))
}

const WEEK = [1, 2, 3, 4, 5, 6, 7]

/** The weekdays of a list (周一三五), of a stretch (周末, 周五到周一), or the one named. */
export function weekdaysOf({ Weekday, Weekdays, Through }: Fields): number[] | undefined {
  if (Weekdays !== undefined) return WEEK.filter((day) => Weekdays & (1 << day))
  if (Weekday === undefined) return undefined
  const daysAfterFirst = (day: number) => (day - Weekday + 7) % 7
  return WEEK.filter((day) => daysAfterFirst(day) <= daysAfterFirst(Through ?? Weekday))
}
