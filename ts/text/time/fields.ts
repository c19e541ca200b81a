/** What an expression states. `Field` in crates/text/src/time/fields.rs explains each. */
export type Fields = Partial<Record<FieldName, number>>

type FieldName =
  | 'Year'
  | 'Month'
  | 'Day'
  | 'Weekday'
  | 'Through'
  | `${'Year' | 'Month' | 'Week' | 'Day'}Offset`
  | `Shift${'Months' | 'Days' | 'Seconds'}`
  | 'PartStart'
  | 'PartEnd'
  | 'Hour'
  | 'Minute'
  | 'Second'
  | 'UtcOffset'
  | 'TwelveHour'
  | 'Daily'
  | 'Recurring'
  | 'Lunar'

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

const TIME_OF_DAY: string[] = ['PartStart', 'PartEnd', 'Hour', 'Minute', 'Second', 'TwelveHour']

/** In 明天提醒我下午3点开会, a bare time of day belongs to the day named before it. */
export function inheritDay(fields: Fields, earlier: Fields = {}): Fields {
  const isBare = Object.keys(fields).every((name) => TIME_OF_DAY.includes(name))
  if (!isBare || !statesAny(earlier, 'Day', 'Weekday', 'DayOffset', 'ShiftDays')) return fields
  const day = Object.entries(earlier).filter(([name]) => !TIME_OF_DAY.includes(name))
  // 明晚提醒我8点开会 keeps the evening too.
  const part = statesAny(earlier, 'Hour')
    ? {}
    : { PartStart: earlier.PartStart, PartEnd: earlier.PartEnd }
  return { ...Object.fromEntries(day), ...part, ...fields }
}
