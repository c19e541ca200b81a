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
