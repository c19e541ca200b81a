import { createRequire } from 'node:module'
import type * as CronParser from 'cron-parser'

import { lazy } from '../util/lazy.js'
import { type Day, nextInstant, type Pattern } from '../util/calendar/pattern.js'

const FIELDS = ['second', 'minute', 'hour', 'dayOfMonth', 'month', 'dayOfWeek'] as const
type Field = (typeof FIELDS)[number]

const LABELS: Record<Field, string> = {
  second: 'second',
  minute: 'minute',
  hour: 'hour',
  dayOfMonth: 'day of month',
  month: 'month',
  dayOfWeek: 'day of week',
}

/** The only values that are not numbers: the last day, and the last such weekday, of a month. */
const LAST: Partial<Record<Field, RegExp>> = { dayOfMonth: /^L$/, dayOfWeek: /^[0-7]L$/ }

const parser = lazy(() => createRequire(import.meta.url)('cron-parser') as typeof CronParser)

/** One field at a time, so that an error can name it. */
function parseField<Name extends Field>(
  name: Name,
  text: string,
): CronParser.CronFieldCollection[Name] {
  try {
    // The parser would draw a new random value for it each time.
    if (/(^|[^a-z])H/i.test(text)) throw new Error('H is not supported')
    const alone = FIELDS.map((each) => (each === name ? text : '*')).join(' ')
    const field = parser().CronExpressionParser.parse(alone).fields[name]
    const values: readonly (number | string)[] = field.values
    const stray = values.find((value) => typeof value === 'string' && !LAST[name]?.test(value))
    if (stray !== undefined) throw new Error(`${stray} has no meaning there`)
    return field
  } catch (cause) {
    const reason = (cause as Error).message
    throw new TypeError(
      `job.cron: the ${LABELS[name]} cannot be ${JSON.stringify(text)}: ${reason}`,
      { cause },
    )
  }
}

function matchesDayOfMonth({ values }: CronParser.CronDayOfMonth, day: Day): boolean {
  return values.some((value) => (value === 'L' ? day.daysInMonth : value) === day.dayOfMonth)
}

function matchesDayOfWeek({ values, nthDay }: CronParser.CronDayOfWeek, day: Day): boolean {
  if (nthDay > 0 && Math.ceil(day.dayOfMonth / 7) !== nthDay) return false
  const isLastWeek = day.dayOfMonth + 7 > day.daysInMonth
  return values.some((value) => {
    const isThatWeekday = parseInt(String(value)) % 7 === day.dayOfWeek % 7
    return isThatWeekday && (typeof value === 'number' || isLastWeek)
  })
}

function toPattern(cron: string): Pattern {
  const texts = cron.split(/\s+/).filter((text) => text !== '')
  if (texts.length === 5) texts.unshift('0')
  if (texts.length !== 6) {
    throw new TypeError(`job.cron must have five fields, or six with seconds, not ${texts.length}`)
  }
  const read = <Name extends Field>(name: Name) => parseField(name, texts[FIELDS.indexOf(name)]!)
  const months: readonly number[] = read('month').values
  const daysOfMonth = read('dayOfMonth')
  const daysOfWeek = read('dayOfWeek')
  // As in crontab, when both kinds of day are given, either is enough.
  const needsBoth = daysOfMonth.isWildcard || daysOfWeek.isWildcard
  return {
    seconds: read('second').values,
    minutes: read('minute').values,
    hours: read('hour').values,
    fallsOn(day) {
      if (!months.includes(day.month)) return false
      const matches = [matchesDayOfMonth(daysOfMonth, day), matchesDayOfWeek(daysOfWeek, day)]
      return needsBoth ? matches.every(Boolean) : matches.some(Boolean)
    },
  }
}

const PATTERNS_KEPT = 1000
const patterns = new Map<string, Pattern>()

/** The first instant after `after` that fits a cron expression. Throws if that is malformed. */
export function nextCronOccurrence(
  cron: string,
  timeZone: string,
  after: number,
): number | undefined {
  const pattern = patterns.get(cron) ?? toPattern(cron)
  if (patterns.size === PATTERNS_KEPT) patterns.clear()
  patterns.set(cron, pattern)
  return nextInstant(pattern, timeZone, after)
}
