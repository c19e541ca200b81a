import { nextInstant, type Pattern } from './pattern.js'

/** Each minute given of each hour given, on the dates that pass every list given. */
export interface CalendarRule {
  hour: number | readonly number[]
  minute: number | readonly number[]
  second?: number
  /** 1 is Monday, 7 is Sunday. */
  daysOfWeek?: readonly number[]
  /** -1 or `last` is the last day of the month. */
  daysOfMonth?: readonly (number | 'last')[]
  months?: readonly number[]
}

const allows = (list: readonly unknown[] | undefined, ...names: unknown[]) =>
  list?.some((value) => names.includes(value)) ?? true

const rising = (values: number | readonly number[]) => [values].flat().sort((a, b) => a - b)

function toPattern(rule: CalendarRule): Pattern {
  return {
    hours: rising(rule.hour),
    minutes: rising(rule.minute),
    seconds: [rule.second ?? 0],
    fallsOn: ({ month, dayOfMonth, dayOfWeek, daysInMonth }) =>
      allows(rule.months, month) &&
      allows(rule.daysOfWeek, dayOfWeek) &&
      (allows(rule.daysOfMonth, dayOfMonth) ||
        (dayOfMonth === daysInMonth && allows(rule.daysOfMonth, -1, 'last'))),
  }
}

/** The first instant after `after` that fits the rule, if there is one. */
export function nextOccurrence(
  rule: CalendarRule,
  timeZone: string,
  after: number,
): number | undefined {
  return nextInstant(toPattern(rule), timeZone, after)
}
