import { addon } from '../../addon/index.js'
import { lazy } from '../../util/lazy.js'
import { hostTimeZone, zonedAt } from '../../util/time-zone.js'
import { type Fields, inheritDay } from './fields.js'
import { resolveChain, type TimeValue } from './resolve.js'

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

const SENTENCE_END = /[。！？!?；;\n]/

/** The time expressions in `text`, in order. A range is one item. */
export function findTimes(text: string, context: TimeContext = {}): FoundTime[] {
  // Most texts name no time, and need not load the date library.
  const now = lazy(() =>
    zonedAt(Number(context.now ?? Date.now()), context.timeZone ?? hostTimeZone()),
  )
  const chains: { start: number; end: number; links: Fields[] }[] = []
  let earlier: { end: number; fields: Fields } | undefined
  for (const { start, end, fields, closesRange } of addon().timeExpressions(text)) {
    const open = closesRange ? chains.at(-1) : undefined
    if (open) {
      open.end = end
      open.links.push(fields)
    } else {
      const sameSentence = earlier && !SENTENCE_END.test(text.slice(earlier.end, start))
      earlier = { end, fields: sameSentence ? inheritDay(fields, earlier?.fields) : fields }
      chains.push({ start, end, links: [earlier.fields] })
    }
  }
  return chains.map(({ start, end, links }) => {
    const value = resolveChain(links, now())
    return value ? { start, end, value } : { start, end }
  })
}
