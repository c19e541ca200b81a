// A time is read with its neighbours: it may borrow what it leaves out, or lose its value to doubt.

import {
  endsInNumber,
  makesException,
  mentionsDate,
  movesOrigin,
  opensRange,
  qualifiesLast,
  qualifiesNext,
  REACH,
  startsWithHour,
} from './doubt.js'
import {
  dateOf,
  type Fields,
  isAmbiguous,
  isBare,
  isPast,
  isPinned,
  isRecurring,
  isShift,
  namesDay,
  namesTimeOfDay,
  statesAny,
  timeOfDayOf,
} from './fields.js'
import type { Mention } from './mentions.js'

const UNSURE: Fields = { Unsure: 1 }

/** The most characters between a time and a day that another sentence gives. */
const NEARBY = 60

const NOON = 12
const EVENING = 18
/** After an afternoon's time, a later hour than this may be the morning's: 下午3点改到10点. */
const LAST_DINNER_HOUR = 8

const SENTENCE_END = /[。！？!?；;\n]/
const LIST_MARK = /^(?:[、和与與及跟或]|或者|还是|以及)? ?$/
const PAUSE = /[，,。！？!?；;\n]/
const MORNING_CUE = /起床|早起|早饭|早餐|晨跑/
const EVENING_CUE = /下班|晚饭|晚餐|晚宴|午睡|午休/
/** 是不是 and 要不要 ask, and deny nothing. */
const DENIAL = /(?:(?<!是)不是|(?<!在)不在|(?<!要)不要)$/
const SOONER_THAN = /(?:别|不用)等到?$/
const ONSET = /^(?:开始|起)[，,]?$/
const REMINDER = /提醒|叫我|闹钟/
const SEQUENCE = /^[之以]?[前后後]的?$/
/** Follows a day that is given for its own sake: 我说的是后天, 日期：3月18日. */
const CLAUSE_END = /^[的吧啊哦哈呀啦哟]? ?(?:[，,。！!；;）)\r\n]|$)/
const REFUSAL = /^[我他她]?(?:不行|不可以|没空|没时间|有事|来不及)/
/** Takes a past day off the time that follows: 昨天说的会改到下午3点. */
const TURN_TO_PRESENT = /[说约定]好?的|改[到成在为]|提醒|叫我|记得/

/** Completes each mention from those around it. */
export function readInContext(mentions: Mention[]): Mention[] {
  const completed = mentions.map(checkEdges)
  for (let index = completed.length - 2; index >= 0; index--) {
    completed[index] = shareTimeOfDay(completed[index]!, completed[index + 1]!)
  }
  for (const [index, mention] of completed.entries()) {
    const [earlier, later] = [completed[index - 1], completed[index + 1]]
    completed[index] = complete(mention, earlier, later)
  }
  return completed.map((mention) => (isDenied(mention) ? doubted(mention) : mention))
}

const isDenied = ({ before }: Mention) => DENIAL.test(before.slice(-REACH))

function complete(mention: Mention, earlier?: Mention, later?: Mention): Mention {
  const { fields, before } = mention
  const borrowed = isBare(fields)
    ? { ...dayFor(mention, earlier, later), ...partFor(mention, earlier) }
    : periodFor(mention, earlier)
  if (countsFromEarlier(mention, earlier)) return doubted(mention)
  const stated = { ...borrowed, ...fields }
  const completed = {
    ...mention,
    fields: { ...stated, ...(isAmbiguous(stated) && partHinted(mention)) },
  }
  if (!isRecurring(completed.fields)) return completed
  if (isLimited(mention, earlier, later)) return doubted(completed)
  return ONSET.test(before) ? { ...completed, onset: earlier?.fields } : completed
}

const doubted = (mention: Mention) => ({ ...mention, fields: { ...mention.fields, ...UNSURE } })

/** In 明天九点出发，两小时后到 the hours do not count from now. */
function countsFromEarlier({ fields, before, after }: Mention, earlier?: Mention): boolean {
  if (!fields.ShiftSeconds || fields.Stretch || earlier?.fields.Hour === undefined) return false
  return !SENTENCE_END.test(before) && !REMINDER.test(after.slice(0, 2))
}

/** The half of the day that the words of an hour's clause suggest: 5点起床, 下班后7点. */
function partHinted({ before, after }: Mention): Fields {
  const clause = `${before.slice(-REACH).split(PAUSE).at(-1) ?? ''} ${after.slice(0, REACH).split(PAUSE)[0] ?? ''}`
  const [isMorning, isEvening] = [MORNING_CUE.test(clause), EVENING_CUE.test(clause)]
  if (isMorning === isEvening) return {}
  return isMorning ? { PartStart: 0, PartEnd: NOON } : { PartStart: NOON, PartEnd: 23 }
}

/** A calendar cannot say 每天7点，周末除外 or 下周每天7点. */
function isLimited(
  { fields, before, after }: Mention,
  earlier?: Mention,
  later?: Mention,
): boolean {
  const around = [before.slice(-REACH), after.slice(0, REACH)]
  if (earlier && before.length < REACH) around.push(earlier.before.slice(-REACH))
  if (later && after.length < REACH) around.push(later.after.slice(0, REACH))
  const isWithinPeriod =
    earlier && isRecurring(fields) && !isRecurring(earlier.fields) && /^的?$/.test(before)
  return isWithinPeriod === true || around.some(makesException)
}

/** Doubts a mention that is only part of what was written. */
function checkEdges(mention: Mention): Mention {
  const { fields, closers, before, after } = mention
  const isYear = statesAny(fields, 'Year') && !statesAny(fields, 'Month') && closers.length === 0
  const isCount = statesAny(fields, 'ShiftSeconds') || (fields.Year ?? Infinity) < 1000
  const isPartial =
    qualifiesLast(after) ||
    (!isPinned(fields) && qualifiesNext(before)) ||
    (isBare(fields) && endsInNumber(before)) ||
    (!statesAny(fields, 'Hour') && !isShift(fields) && startsWithHour(after)) ||
    (isCount && movesOrigin(before)) ||
    (isYear && opensRange(after))
  return isPartial ? doubted(mention) : mention
}

/** In 周一和周五晚上七点 the time belongs to both days. */
function shareTimeOfDay(mention: Mention, next: Mention): Mention {
  const { fields, closers, after } = mention
  const isDayAlone = namesDay(fields) && !namesTimeOfDay(fields) && closers.length === 0
  if (!isDayAlone || !namesDay(next.fields) || !LIST_MARK.test(after)) return mention
  if (next.fields.Daily || !next.closers.every(isBare)) return mention
  return { ...mention, fields: { ...fields, ...timeOfDayOf(next.fields) }, closers: next.closers }
}

/** The week or month that a day leaves out: 下周一或周二, 下个月有空，15号吧. */
function periodFor({ fields, before }: Mention, earlier?: Mention): Fields {
  if (!earlier || isPinned(fields) || isRecurring(fields) || before.length > NEARBY) return {}
  const period = earlier.fields
  // 国庆后周一 and 两周后的周五 count from the other date.
  if (SEQUENCE.test(before) || (isShift(period) && /^的?$/.test(before))) return UNSURE
  const isListed = LIST_MARK.test(before) && namesDay(period)
  const isWithin = !namesDay(period) && !isPast(period) && !SENTENCE_END.test(before)
  if (!isListed && !isWithin) return {}

  const { Year, YearOffset, Month, MonthOffset, WeekOffset, Recurring, Lunar, Unsure } = period
  if (statesAny(fields, 'Month', 'SolarTerm')) return { Year, YearOffset }
  if (statesAny(fields, 'Day')) {
    return { Year, YearOffset, Month, MonthOffset, Recurring, Lunar, Unsure }
  }
  // 下个月的周一 does not say which.
  const isLonger = isWithin && statesAny(period, 'Year', 'YearOffset', 'Month', 'MonthOffset')
  return isLonger ? UNSURE : { WeekOffset, Recurring, Unsure }
}

/** The day of a bare time of day. It is left out only if nothing nearby looks like a date. */
function dayFor(mention: Mention, earlier?: Mention, later?: Mention): Fields {
  const { fields, before, after } = mention
  if (mentionsDate(before.slice(-REACH))) return UNSURE
  const lender = earlier && lendsDay(earlier, before) ? lentBy(earlier) : undefined
  const isMorningAfter = (lender?.PartStart ?? 0) >= EVENING && (fields.PartEnd ?? 24) <= NOON
  // 今晚十一点睡，早上六点叫我 and 今天太累了，8点叫我 mean the next such time.
  const isWakeUp = REMINDER.test(after.slice(0, 2)) && /[，,。]/.test(before)
  if (lender?.DayOffset === 0 && !lender.Unsure && (isMorningAfter || isWakeUp)) return {}
  if (lender && isMorningAfter && !isRecurring(lender)) return UNSURE
  if (lender && !SENTENCE_END.test(before)) return borrowDay(lender, before)

  const follower = after.length <= NEARBY && later && !isBare(later.fields) ? later : undefined
  const isAfterthought =
    follower?.fields.Hour === undefined && follower && CLAUSE_END.test(follower.after)
  if (isAfterthought && !(lender && SENTENCE_END.test(after)) && lendsDay(follower, after)) {
    return borrowDay(lentBy(follower), '')
  }
  if (lender) return borrowDay(lender, before)
  if (mentionsDate(after.slice(0, REACH))) return UNSURE
  // 八点叫我，明天要赶飞机 may be tonight or tomorrow.
  const mayBeLater = follower?.fields.DayOffset && !namesTimeOfDay(follower.fields)
  return mayBeLater && isAmbiguous(fields) && !SENTENCE_END.test(after) ? UNSURE : {}
}

/** The half of the day that an hour takes from the time before it: 早上7点起床，8点出发. */
function partFor({ fields, before }: Mention, earlier?: Mention): Fields {
  if (!earlier || !isAmbiguous(fields) || SENTENCE_END.test(before) || isPast(earlier.fields))
    return {}
  const { PartStart, PartEnd = 24, Hour: earlierHour } = earlier.fields
  const { Hour = 0 } = fields
  if (PartStart === undefined || earlierHour === undefined) return {}
  if (PartEnd <= NOON) return Hour >= earlierHour ? { PartStart, PartEnd } : {}
  return PartStart < EVENING && Hour > LAST_DINNER_HOUR
    ? UNSURE
    : { PartStart: Math.max(PartStart, NOON), PartEnd }
}

/** Whether a mention has a say in the day of a time that `gap` sets off from it. */
function lendsDay({ fields }: Mention, gap: string): boolean {
  if (isBare(fields) || statesAny(fields, 'ShiftSeconds', 'Now')) return false
  if (!SENTENCE_END.test(gap)) return !(isPast(fields) && TURN_TO_PRESENT.test(gap))
  return gap.length <= NEARBY && !isPast(fields)
}

/** Neither 3月1日到5日 nor 不是明天 says on which day a time falls. */
function lentBy(mention: Mention): Fields {
  const { fields, closers, before } = mention
  const isRuledOut = isDenied(mention) || SOONER_THAN.test(before.slice(-REACH))
  return closers.every(isBare) && !isRuledOut ? fields : UNSURE
}

function borrowDay(lender: Fields, gap: string): Fields {
  const isOneDay = namesDay(lender) || (isShift(lender) && !lender.Stretch)
  // 昨天忘了说，下午三点开会 may have left yesterday behind.
  const isLeftBehind = isPast(lender) && !namesTimeOfDay(lender) && /[，,]/.test(gap)
  if (!isOneDay || isLeftBehind || REFUSAL.test(gap)) return UNSURE
  // 明晚提醒我8点开会 keeps the evening too.
  const { Hour, PartStart, PartEnd } = lender
  return { ...dateOf(lender), ...(Hour === undefined && { PartStart, PartEnd }) }
}
