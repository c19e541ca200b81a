import type { Temporal } from 'temporal-polyfill'

import { lazy } from '../../util/lazy.js'
import { hostTimeZone, zonedAt } from '../../util/time-zone.js'
import { readInContext } from './context.js'
import { namesZone, REACH } from './doubt.js'
import { type Mention, readMentions } from './mentions.js'
import { resolveMention, type TimeValue } from './resolve.js'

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
  /** Absent if the expression names no time that exists (2月30日), none in particular (每天), or one in doubt. */
  value?: TimeValue
}

/**
 * The time expressions in `text`, in order. A range is one item. `unmasked` is the text with the
 * other entities that `text` may have blanked out.
 */
export function findTimes(text: string, context: TimeContext = {}, unmasked = text): FoundTime[] {
  // Most texts name no time, and need not load the date library.
  const now = lazy(() =>
    zonedAt(Number(context.now ?? Date.now()), context.timeZone ?? hostTimeZone()),
  )
  return readInContext(readMentions(text, unmasked)).map((mention) => {
    const { start, end } = mention
    const isElsewhere = namesZone(unmasked.slice(Math.max(0, start - REACH), start))
    const value = isElsewhere ? undefined : valueOf(mention, now())
    return value ? { start, end, value } : { start, end }
  })
}

function valueOf(
  { fields, closers, onset }: Mention,
  now: Temporal.ZonedDateTime,
): TimeValue | undefined {
  const value = resolveMention(fields, closers.at(-1), now)
  if (!value || !onset) return value
  // A calendar has no first day, so it serves only if it would not ring too soon.
  const earliest = resolveMention(onset, undefined, now)?.start
  return earliest !== undefined && earliest <= value.start ? value : undefined
}
