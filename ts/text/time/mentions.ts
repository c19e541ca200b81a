import { addon } from '../../addon/index.js'
import { type Fields, isPinned, namesTimeOfDay, statesAny } from './fields.js'

/** An expression, or a range of them, with the unread words up to its neighbours. */
export interface Mention {
  /** UTF-16 offsets. */
  start: number
  end: number
  fields: Fields
  /** The expressions that marks such as 到 join to the first. */
  closers: Fields[]
  /** The date before which a recurrence must not ring: 从下周一开始每天7点. */
  onset?: Fields
  before: string
  after: string
}

/** A short entity may be a date taken for a name, such as 周几, and so must still raise doubt. */
const SHORT_MASK = /(?<!\uFFFC)\uFFFC{1,4}(?!\uFFFC)/g
const BETWEEN = /^之?[间間]/
const AND = /^[和与與跟]$/
const AFTER = /^[之以][后後][，,]?$/
const BEFORE = /^[之以]前/

/** What `text` says of times, in order. */
export function readMentions(text: string, unmasked: string): Mention[] {
  const words = text.replace(SHORT_MASK, (mask, at: number) => unmasked.slice(at, at + mask.length))
  const mentions: Mention[] = []
  for (const { start, end, fields, closesRange } of addon().timeExpressions(text)) {
    const last = mentions.at(-1)
    const before = words.slice(last?.end ?? 0, start)
    if (last && (closesRange || encloses(before, text.slice(end, end + 2)))) {
      last.end = end
      const isExcluded = !closesRange && AFTER.test(before)
      last.closers.push(isExcluded ? { ...fields, Excluded: 1 } : fields)
    } else {
      if (last) last.after = before
      mentions.push({ start, end, fields, closers: [], before, after: '' })
    }
  }
  const last = mentions.at(-1)
  if (last) last.after = words.slice(last.end)
  return mentions.map(foldWeekdays)
}

/** 3点和5点之间, 2010年之后2018年之前. */
function encloses(middle: string, after: string): boolean {
  return (AND.test(middle) && BETWEEN.test(after)) || (AFTER.test(middle) && BEFORE.test(after))
}

/** 周一到周五早上7点 and 每周一到周五 name each of those days, not one long range. */
function foldWeekdays(mention: Mention): Mention {
  const { fields: from, closers } = mention
  const [to, ...others] = closers
  if (from.Weekday === undefined || to?.Weekday === undefined) return mention
  const isPlain = !isPinned(to) && !statesAny(from, 'Nth', 'Weekdays') && !namesTimeOfDay(from)
  const isOfEachDay = from.Recurring ?? (to.Hour !== undefined && from.Weekday < to.Weekday)
  if (!isPlain || !isOfEachDay) return mention
  return {
    ...mention,
    fields: { ...to, ...from, Through: to.Through ?? to.Weekday },
    closers: others,
  }
}
