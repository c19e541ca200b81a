// What looks like a date in the words that the grammar left unread. A time near it gets no value.

/** How far from a time such words count, in characters. It keeps the search linear. */
export const REACH = 24

const NUMBER = '[\\d０-９一二两兩三四五六七八九十廿几幾某xX?？]'
const DIGIT = '[\\d０-９]'
const WEEK = '(?:[周週]|星期|[礼禮]拜)'

const anyOf = (...patterns: string[]) => `(?:${patterns.join('|')})`

const DATE_LIKE = anyOf(
  // 3.45 and 13/15, but not a price, a size or a version.
  `(?<![\\d０-９.¥￥$a-z]|版本|比分|价格|评分)${DIGIT}{1,4}(?:[-./－．／·\\\\]+${DIGIT}{1,4}){1,2}(?![\\d０-９.元块万亿折米斤克倍度分个人版%a-z]|公[里斤]|小时)`,
  `[某几幾][-./]${DIGIT}`,
  `${NUMBER} ?[号號日](?![线線楼樓门門床房院馆厅桌位车机台窗柜口站店栋室]|会议室|教室|出口|航站)`,
  `(?:${NUMBER}|[上下本这這每隔次当个個正腊]) ?月`,
  `月(?:[初底末中份]|${NUMBER})`,
  `${WEEK}(?:${NUMBER}|[末初中内])`,
  `(?:[上下本这這每隔单双次]|${NUMBER})[个個]?${WEEK}`,
  '星期|[礼禮]拜',
  `(?<![最当起])初${NUMBER}`,
  `(?<![细环季调章关情音字小这那上下每]|${NUMBER})[节節](?![目奏省约点课能日制])`,
  `(?:[次翌隔当當那哪某改]|${NUMBER})[个個]?(?:工作)?[天日](?!气)`,
  '[农農阴陰][历曆]|生日(?![会宴歌蛋快礼派聚])|[节假忌念息薪休]日|假期|[寒暑长]假|[小新大跨过]年|年[前后後]',
  // Days and parts of the day in dialects.
  '[听聽琴寻尋后後前]日|[听聽今明]朝|[听聽琴寻尋]晚|[后後前][儿兒]|[上下晏][昼晝]|晌午|暗[时時暝]|晚黑',
  '立[春夏秋冬]|[春秋]分|夏至|惊蛰|谷雨|芒种|[小大处]暑|[白寒]露|霜降|[小大]寒',
  '\\b(?:tomorrow|tmr|yesterday|(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:day)?)\\b',
  '\\b(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\\.? ?\\d',
)

/** 0315 and 十一 may be dates when a time follows at once; 301 is more likely a room. */
const BARE_NUMBER = anyOf(
  `(?<![\\d０-９a-z])(?:${DIGIT}{1,2}|${DIGIT}{4}|${DIGIT}{8})`,
  `${NUMBER}?[一二三四五六七八九十廿]{2}`,
)

const MENTION = new RegExp(DATE_LIKE, 'i')
const LEADING = new RegExp(
  `${anyOf(DATE_LIKE, '[隔单双非]', '[早晚]上', `差${NUMBER}+[刻分]`, '[某几幾][-./]', `${DIGIT}(?:\\\\|[-./]{2})`, `(?:第${NUMBER}+|最[后後]一|某)[个個]`)}(?:[之以]?[前后後])?的? ?$`,
  'i',
)
const LEADING_NUMBER = new RegExp(`${BARE_NUMBER} ?$`, 'i')
const TRAILING = new RegExp(
  `^的?${anyOf(
    `(?:假期|[之以]?[前后後])的?(?:第|最[后後])?${NUMBER}+[个個]?(?:天|日|${WEEK}|工作日|小时|分钟)`,
    `(?:倒数)?(?:第${NUMBER}+|最[后後]${NUMBER})[个個]?(?:天|${WEEK}|工作日)`,
    `[几幾某xX][号號日]`,
  )}`,
)
const UNREAD_HOUR = /^ ?\d{1,2}(?:[.．]\d\d(?![\d元块万%])|(?=[，。！,\s叫提开见起到出]|$))/
const EXCEPTION = /除[了外去]|^除|[，,]除/
const OTHER_ZONE =
  /(?:(?:[美英德法韩]国|美[东西]|[东西中]部|太平洋|欧洲|日本|纽约|洛杉矶|伦敦|巴黎|东京|悉尼|当地)时间|\b(?:UTC|GMT|[ECMP][SD]?T))的? ?$/
const OTHER_ORIGIN = /(?:民[国國]|公元前|完.{0,2}|结束|开始|出发|到达|起飞|下[班课])$/
const OPEN_END = /^ ?[以之][前后後来來]/

/** Whether unread words hold something like a date. */
export const mentionsDate = (words: string): boolean => MENTION.test(words)

/** Whether the words before an expression qualify it: the 隔周 of 隔周周三, the 节后 of 节后周一. */
export const qualifiesNext = (words: string): boolean => LEADING.test(words.slice(-REACH))

export const endsInNumber = (words: string): boolean => LEADING_NUMBER.test(words.slice(-REACH))

/** Whether the words after an expression move it: the 前一天 of 春节前一天. */
export const qualifiesLast = (words: string): boolean => TRAILING.test(words.slice(0, REACH))

/** Whether an hour is left over after a day or a part of one: 明天9.30, 周六早8. */
export const startsWithHour = (words: string): boolean => UNREAD_HOUR.test(words.slice(0, REACH))

/** Whether the words take days out of a recurrence: 周末除外. */
export const makesException = (words: string): boolean => EXCEPTION.test(words)

/** Whether the words before a time put it on another clock: 纽约时间. */
export const namesZone = (words: string): boolean => OTHER_ZONE.test(words)

/** Whether the words before a count start it elsewhere: 吃完饭半小时后, 民国116年. */
export const movesOrigin = (words: string): boolean => OTHER_ORIGIN.test(words.slice(-REACH))

/** Whether the words after a year leave its range open: 2018年以前. */
export const opensRange = (words: string): boolean => OPEN_END.test(words)
