import { addon } from '../../addon/index.js'
import { lazy } from '../../util/lazy.js'
import { hostTimeZone, zonedAt } from '../../util/time-zone.js'
import { resolve, resolveRange, type TimeValue } from './resolve.js'

export type { TimeValue }

export interface TimeContext {
  /** Epoch milliseconds. The default is the present. */
  now?: number | Date
  /** The default is the host's. */
  timeZone?: string
}

export interface FoundTime {
  /** UTF-16 offsets. */
  start: number
  end: number
  /** Absent if the expression names no time that exists (2月30日) or no time in particular (每天). */
  value?: TimeValue
}

/** The time expressions in `text`, in order. A range is one item. */
export function findTimes(text: string, context: TimeContext = {}): FoundTime[] {
  // Most texts name no time, and need not load the date library.
  const now = lazy(() =>
    zonedAt(Number(context.now ?? Date.now()), context.timeZone ?? hostTimeZone()),
  )
  const expressions = addon().timeExpressions(text)
  return expressions.flatMap(({ start, end, fields, closesRange }, index) => {
    if (closesRange) return []
    const next = expressions[index + 1]
    const closer = next?.closesRange ? next : undefined
    const value = closer ? resolveRange(fields, closer.fields, now()) : resolve(fields, now())
    return { start, end: closer?.end ?? end, ...(value && { value }) }
  })
}
