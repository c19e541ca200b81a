import test from 'ava'

import { toJob } from '../../dist/scheduler/request.js'
import { Tagger } from '../../dist/text/index.js'
import { seeded } from '../support/random.js'

const HOUR = 3_600_000
/** A Wednesday. */
const context = { now: Date.parse('2027-03-10T10:00+08:00'), timeZone: 'Asia/Shanghai' }
const NONE = 'no value'

const tagger = new Tagger()
const timesIn = (text) => tagger.entities(text, context).filter(({ type }) => type === 'datetime')

/** `[year-]MM-DD[ hh:mm]` in Shanghai, without the year if it is 2027 or the time if it is 00:00. */
const written = (instant) =>
  new Date(instant + 8 * HOUR)
    .toISOString()
    .slice(0, 16)
    .replace(/^2027-|T00:00/g, '')
    .replace('T', ' ')

const startsIn = (text) => timesIn(text).map(({ value }) => (value ? written(value.start) : NONE))

/** A message, and the start of each time in it. */
const MESSAGES = [
  ['3.15号下午3点面试', '03-15 15:00'],
  ['周六晚上不是七点，是八点', '03-13 18:00', NONE, NONE],
  ['不是明天，是后天下午三点', NONE, '03-12 15:00'],
  ['不要早上六点叫我', NONE],
  ['是不是明天下午三点开会', '03-11 15:00'],
  ['4月18下午3点见', '04-18 15:00'],
  ['3/15 14:00开会', '03-15 14:00'],
  ['３／１５　１４：００开会', '03-15 14:00'],
  ['4.2晚上7点聚餐', '04-02 19:00'],
  ['报告3/20前交', '03-20'],
  ['四月十八早上九点体检', '04-18 09:00'],
  ['3月18日（周四）14:00评审', '03-18 14:00'],
  ['中秋节晚上八点', '09-15 20:00'],
  ['农历八月十五晚上八点', '09-15 20:00'],
  ['腊月廿三下午两点大扫除', '2028-01-19 14:00'],
  ['大年初一早上8点拜年', '2028-01-26 08:00'],
  ['除夕晚上八点看春晚', '2028-01-25 20:00'],
  ['端午上午10点出发', '06-09 10:00'],
  ['五一早上8点出发', '05-01 08:00'],
  ['母亲节中午12点订花', '05-09 12:00'],
  ['双十一0点开抢', '11-11'],
  ['那就周四吧。晚上七点', '03-11', '03-11 19:00'],
  ['日期：3月18日\n时间：下午3点', '03-18', '03-18 15:00'],
  ['时间：下午3点\r\n日期：3月18日', '03-18 15:00', '03-18'],
  ['早上八点叫我，我说的是后天', '03-12 08:00', '03-12'],
  ['下午3点开会，明天交报告', '03-10 15:00', '03-11'],
  ['昨天没去成。下午3点再去', '03-09', '03-10 15:00'],
  ['昨天说的会改到下午4点', '03-09', '03-10 16:00'],
  ['下周我有空，周三下午3点吧', '03-15', '03-17 15:00'],
  ['下周一或周二上午10点', '03-15 10:00', '03-16 10:00'],
  ['周四和周五晚上七点排练', '03-11 19:00', '03-12 19:00'],
  ['下个月第一个周一上午九点', '04-05 09:00'],
  ['这个月最后一个周五下午4点', '03-26 16:00'],
  ['4月最后一天晚上8点截止', '04-30 20:00'],
  ['月底下午5点前交', '03-31 17:00'],
  ['明天 8:30 PM', '03-11 20:30'],
  ['8:00 a.m.', '03-11 08:00'],
  ['周五3pm开会', '03-12 15:00'],
  ['明天12:15am', '03-11 00:15'],
  ['後天早上八點', '03-12 08:00'],
  ['下禮拜三下午兩點半', '03-17 14:30'],
  ['俩小时后叫我', '03-10 12:00'],
  ['仨月后复查', '06-10 10:00'],
  ['明儿个一早走', '03-11 06:00'],
  ['明天下午三四点到', '03-11 15:00'],
  ['周总说下午3点在301开会', '03-10 15:00'],
  ['张三下午3点到', '03-10 15:00'],
  ['下午3点坐5号线，票价3.5元', '03-10 15:00'],
  ['晚上8点发布v2.3.1', '03-10 20:00'],
  ['下午两点对一下细节', '03-10 14:00'],
  ['泼水节下午3点集合', NONE],
  ['13/45 14:00开会', NONE],
  ['2月30号下午3点', NONE],
  ['初八早上9点开工', NONE],
  ['0315下午3点', NONE],
  ['发工资那天晚上7点吃饭', NONE],
  ['下午3点，周几还没定', NONE],
  ['隔周周三下午3点例会', NONE],
  ['每两周的周五下午4点', NONE],
  ['节后第一个周一上午9点', NONE],
  ['Friday 下午3点', NONE],
  ['中秋节前一天晚上八点', NONE, NONE],
  ['下周找个时间，下午3点', '03-15', NONE],
  ['明天不行，下午3点吧', '03-11', NONE],
  ['八点叫我，明天要赶飞机', NONE, '03-11'],
  ['明天下午3点开会，7点吃饭', '03-11 15:00', '03-11 19:00'],
  ['早上7点起床，8点出发', '03-11 07:00', '03-11 08:00'],
  ['今晚十一点睡，早上六点叫我', '03-10 23:00', '03-11 06:00'],
  ['今天太累了，早上8点叫我', '03-10', '03-11 08:00'],
  ['从明天开始每天早上7点', '03-11', '03-11 07:00'],
  ['从下周一开始每天早上7点', '03-15', NONE],
  ['每天早上7点，周末除外', NONE, '03-13'],
  ['非工作日早上9点', NONE],
  ['两周后的周五', '03-24 10:00', NONE],
  ['十一早上8点', NONE],
  ['明天9.30开会', NONE],
  ['纽约时间晚上8点', NONE],
  ['昨天忘了说，下午三点开会', '03-09', NONE],
  ['明天5点起床赶飞机', '03-11 05:00'],
  ['明天下班后7点健身', '03-11', '03-11 19:00'],
  ['吃完饭半小时后吃药', NONE],
  ['明天九点出发，两小时后到', '03-11 09:00', NONE],
  ['别等到周五了，下午三点就给我', '03-12', NONE],
  ['后儿个下午四点', NONE],
  ['礼拜六暗时七点', '03-13', NONE],
  ['差一刻下午四点', NONE],
  ['民國116年4月1日上午9時', NONE],
  ['過幾天下午三點再來', NONE],
  ['2018年以前', NONE],
  ['这个3.15元，那个4.18'],
  ['比分3:2，上一场是2-1'],
  ['升级到3.15版本'],
  ['我一点也不累，你快点'],
  ['加3/4杯水'],
  ['五一广场见'],
  ['提三四点建议'],
]

for (const [text, ...starts] of MESSAGES) {
  test(`reads ${JSON.stringify(text)}`, (t) => t.deepEqual(startsIn(text), starts))
}

const RECURRING = [
  ['每天早上7点叫我', { hour: 7, minute: 0 }],
  ['每天提醒我晚上十点半吃药', { hour: 22, minute: 30 }],
  ['每周一三五晚上七点', { hour: 19, minute: 0, daysOfWeek: [1, 3, 5] }],
  ['每周一周五晚上七点', { hour: 19, minute: 0, daysOfWeek: [1, 5] }],
  ['每周二、四八点', { hour: 8, minute: 0, daysOfWeek: [2, 4] }],
  ['工作日早上7:30', { hour: 7, minute: 30, daysOfWeek: [1, 2, 3, 4, 5] }],
  ['每周一到周四9点到17点', { hour: 9, minute: 0, daysOfWeek: [1, 2, 3, 4] }],
  ['每周末上午10点', { hour: 10, minute: 0, daysOfWeek: [6, 7] }],
  ['每周五晚上12点', { hour: 0, minute: 0, daysOfWeek: [6] }],
  ['每月最后一天下午5点', { hour: 17, minute: 0, daysOfMonth: [-1] }],
  ['每年3月8号早上9点', { hour: 9, minute: 0, daysOfMonth: [8], months: [3] }],
]

for (const [text, calendar] of RECURRING) {
  test(`${text} has a calendar that first rings at its start`, (t) => {
    const { value } = timesIn(text).at(-1)
    t.deepEqual(value.calendar, calendar)
    t.is(
      toJob({ calendar: value.calendar, timeZone: context.timeZone }, context.now).dueAt,
      value.start,
    )
  })
}

test('a recurrence that no calendar can say has only its next time', (t) => {
  t.deepEqual(timesIn('每年中秋节晚上8点')[0].value, {
    start: Date.parse('2027-09-15T20:00+08:00'),
  })
})

const numeral = (n) => '〇一二三四五六七八九'[n]
const chinese = (n) =>
  n < 10
    ? numeral(n)
    : `${n < 20 ? '' : numeral(Math.floor(n / 10))}十${n % 10 ? numeral(n % 10) : ''}`
const fullWidth = (text) =>
  text.replace(/[\d/.:]/g, (c) => String.fromCharCode(c.charCodeAt(0) + 0xfee0))

/** A random afternoon in the coming months, and ways to write it. */
function appointment({ below, pick }) {
  const [hour, minute] = [below(5) + 1, pick([0, 15, 30, 45])]
  const wall = new Date(Date.UTC(2027, 2, 11 + below(100), hour + 12, minute))
  const [month, day] = [wall.getUTCMonth() + 1, wall.getUTCDate()]
  const minutes = String(minute).padStart(2, '0')
  return {
    start: written(wall.getTime() - 8 * HOUR),
    date: pick([
      `${month}.${day}号`,
      `${month}/${day}`,
      `${month}月${day}`,
      `${month}月${day}號`,
      `${chinese(month)}月${chinese(day)}日`,
      `2027/${month}/${day}`,
    ]),
    time: pick([`下午${hour}點${minutes}分`, ` ${hour + 12}:${minutes}`, ` ${hour}:${minutes} PM`]),
  }
}

test('dates read back in every spelling', (t) => {
  const random = seeded(7)
  for (let round = 0; round < 400; round++) {
    const { start, date, time } = appointment(random)
    const text = random.pick([String, fullWidth])(`定在${date}${time}，别迟到`)
    t.deepEqual(startsIn(text), [start], text)
  }
})

test('a mangled date never turns into today', (t) => {
  const random = seeded(8)
  const manglings = [
    (date) => date.replace(/[./月]/, '$&$&'),
    (date) => date.replace(/[./月]/, '$&9'),
    (date) => date.replace(/[\d一-九]+(?=\D?$)/, '99'),
    (date) => date.replace(/\d+|[三四五六]/, '某'),
    (date) => date.replace(/[./]/, '\\'),
  ]
  for (let round = 0; round < 600; round++) {
    const { date, time } = appointment(random)
    const text = `${random.pick(manglings)(date)}${random.pick(['', '，', '开会，'])}${time}`
    t.false(
      startsIn(text).some((start) => start.startsWith('03-10')),
      text,
    )
  }
})
