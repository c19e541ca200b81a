import test from 'ava'

import { findTimes } from '../../dist/text/time/index.js'
import { seeded } from '../support/random.js'

const HOUR = 3_600_000
/** A Wednesday. */
const context = { now: Date.parse('2027-02-10T10:00+08:00'), timeZone: 'Asia/Shanghai' }

/** Reads `[year-]MM-DD[ hh:mm[:ss]]` in Shanghai; the year is 2027 unless given. */
function instant(written) {
  const [date, time = '00:00'] = written.split(' ')
  return Date.parse(`${date.length > 5 ? '' : '2027-'}${date}T${time}+08:00`)
}

const wordsOf = (text) => findTimes(text, context).map(({ start, end }) => text.slice(start, end))

const MEANINGS = [
  ['今天', '02-10', '02-11'],
  ['大后天', '02-13', '02-14'],
  ['昨晚', '02-09 18:00', '02-10'],
  ['明早', '02-11 06:00', '02-11 09:00'],
  ['今晚8点', '02-10 20:00'],
  ['下周三晚上八点半', '02-17 20:30'],
  ['周五', '02-12', '02-13'],
  ['星期天', '02-14', '02-15'],
  ['礼拜一', '02-15', '02-16'],
  ['本周一', '02-08', '02-09'],
  ['周三三点', '02-10 15:00'],
  ['周三9点', '02-17 09:00'],
  ['下下周', '02-22', '03-01'],
  ['周末', '02-13', '02-15'],
  ['下个周末', '02-20', '02-22'],
  ['半小时后', '02-10 10:30'],
  ['一个半小时后', '02-10 11:30'],
  ['1.5小时后', '02-10 11:30'],
  ['1小时20分钟后', '02-10 11:20'],
  ['十分钟以后', '02-10 10:10'],
  ['一刻钟后', '02-10 10:15'],
  ['三天前', '02-07 10:00'],
  ['过两天', '02-12 10:00'],
  ['两周后', '02-24 10:00'],
  ['半个月后', '02-25 10:00'],
  ['一年半后', '2028-08-10 10:00'],
  ['三天后的下午3点', '02-13 15:00'],
  ['3点到5点', '02-10 15:00', '02-10 17:00'],
  ['一点到两点', '02-10 13:00', '02-10 14:00'],
  ['明天下午3点到5点', '02-11 15:00', '02-11 17:00'],
  ['下午3-5点', '02-10 15:00', '02-10 17:00'],
  ['晚上10点到2点', '02-10 22:00', '02-11 02:00'],
  ['9点到17点', '02-11 09:00', '02-11 17:00'],
  ['22:00-06:00', '02-10 22:00', '02-11 06:00'],
  ['今晚8点到明早6点', '02-10 20:00', '02-11 06:00'],
  ['周一到周五', '02-15', '02-20'],
  ['周一至五', '02-15', '02-20'],
  ['3月1日到5日', '03-01', '03-06'],
  ['12月30日至1月2日', '12-30', '2028-01-03'],
  ['2027年3月1日', '03-01', '03-02'],
  ['2027 年 3 月 1 日', '03-01', '03-02'],
  ['3月1日（周一）上午9点', '03-01 09:00'],
  ['二〇二七年', '01-01', '2028-01-01'],
  ['３月５号', '03-05', '03-06'],
  ['1月5号', '2028-01-05', '2028-01-06'],
  ['2月29日', '2028-02-29', '2028-03-01'],
  ['30号', '03-30', '03-31'],
  ['下个月15号', '03-15', '03-16'],
  ['月底', '02-28', '03-01'],
  ['2月下旬', '02-21', '03-01'],
  ['明年', '2028-01-01', '2029-01-01'],
  ['明年年底', '2028-12-01', '2029-01-01'],
  ['2027-03-01 15:30', '03-01 15:30'],
  ['2027-03-01T07:30:05Z', '03-01 15:30:05'],
  ['2027/3/1', '03-01', '03-02'],
  ['15:30', '02-10 15:30'],
  ['08:30', '02-11 08:30'],
  ['3点', '02-10 15:00'],
  ['明天3点', '02-11 15:00'],
  ['今天8点', '02-10 20:00'],
  ['两点一刻', '02-10 14:15'],
  ['十点三刻', '02-10 10:45'],
  ['差五分三点', '02-10 14:55'],
  ['三点差五分', '02-10 14:55'],
  ['凌晨12点', '02-11 00:00'],
  ['中午12点', '02-10 12:00'],
  ['中午一点', '02-10 13:00'],
  ['晚上12点', '02-11 00:00'],
  ['今晚1点', '02-11 01:00'],
  ['元旦', '2028-01-01', '2028-01-02'],
  ['去年国庆节', '2026-10-01', '2026-10-02'],
  ['每天早上7点', '02-11 07:00'],
  ['每晚十点', '02-10 22:00'],
  ['每周一', '02-15', '02-16'],
  ['每周三', '02-17', '02-18'],
  ['每周一到周五早上7点', '02-11 07:00'],
  ['周一到周五9点到17点', '02-11 09:00', '02-11 17:00'],
  ['春节', '2028-01-26', '2028-01-27'],
  ['今年春节', '02-06', '02-07'],
  ['正月十五', '02-20', '02-21'],
  ['清明', '04-05', '04-06'],
  ['感恩节', '11-25', '11-26'],
  ['今年第二季度', '04-01', '07-01'],
  ['上世纪90年代', '1990-01-01', '2000-01-01'],
  ['两千零四年八月十六', '2004-08-16', '2004-08-17'],
  ['25/12/2027', '12-25', '12-26'],
  ['过去十年', '2017-02-10 10:00', '02-10 10:00'],
  ['未来三天', '02-11', '02-14'],
  ['现在到八点', '02-10 10:00', '02-10 20:00'],
  ['后天晚上八九点', '02-12 20:00', '02-12 21:00'],
  ['每月5号', '03-05', '03-06'],
]

for (const [text, start, end] of MEANINGS) {
  test(`reads ${text}`, (t) => {
    const value = { start: instant(start), ...(end && { end: instant(end) }) }
    const found = findTimes(`😂请${text}叫我`, context)
    // Calendars are checked in time-messages.test.js.
    delete found[0]?.value?.calendar
    t.deepEqual(found, [{ start: 3, end: 3 + text.length, value }])
  })
}

test('a time that does not exist, or is not said, has no value', (t) => {
  for (const text of [
    '2月30日',
    '2027年2月29日',
    '2027-13-01',
    '2月11日到30日',
    '2027年闰三月初一',
    '明天25点',
    '3/7/2027',
    '3月1日（周二）',
    '每天',
  ]) {
    t.deepEqual(findTimes(text, context), [{ start: 0, end: text.length }], text)
  }
})

test('look-alikes are not times', (t) => {
  const texts = `快一点 早一点集合 一点也不 有一点 差一点 十分好 十分后悔 3点建议 3到5点建议 第三点 三点五 以下三点
    三点一四 比分3:2 以21:19战胜 5号线 中山路5号 v1.2.3 版本2027.3.1 13812345678 010-2027-3-1
    192.168.1.1:22 然后天气 说明天气 超过两天 一周三次 每周三次 一时冲动 一日三餐 两三天后 3000点`
  for (const text of texts.split(/\s+/)) t.deepEqual(wordsOf(text), [], text)
})

test('an expression stops where the sentence goes on', (t) => {
  t.deepEqual(wordsOf('三点一起走'), ['三点'])
  t.deepEqual(wordsOf('下周一起吃饭'), ['下周'])
  t.deepEqual(wordsOf('今天一点也不冷'), ['今天'])
  t.deepEqual(wordsOf('明天早一点来'), ['明天'])
  t.deepEqual(wordsOf('提醒我一点开会'), ['一点'])
  t.deepEqual(wordsOf('他说明天下午3点来'), ['明天下午3点'])
  t.deepEqual(wordsOf('所以下午3点参加上周的会'), ['下午3点', '上周'])
  t.deepEqual(wordsOf('明天到北京'), ['明天'])
  t.deepEqual(wordsOf('从周一到周五'), ['周一到周五'])
})

test('daylight saving moves skipped times forward and shortens the day', (t) => {
  const berlin = { now: Date.parse('2027-03-27T12:00Z'), timeZone: 'Europe/Berlin' }
  const valueOf = (text) => findTimes(text, berlin)[0].value
  t.is(valueOf('明天凌晨2点15分').start, Date.parse('2027-03-28T01:15Z'))
  t.is(valueOf('明天').end - valueOf('明天').start, 23 * HOUR)
  t.is(valueOf('一天后').start - berlin.now, 23 * HOUR)
  t.is(valueOf('24小时后').start - berlin.now, 24 * HOUR)
})

test('random times read back as they were spelled', (t) => {
  const { below, pick } = seeded(3)
  const digit = (n) => '〇一二三四五六七八九'[n]
  const chinese = (n) =>
    n < 10 ? digit(n) : `${n < 20 ? '' : digit(Math.floor(n / 10))}十${n % 10 ? digit(n % 10) : ''}`
  const fullWidth = (n) => String(n).replace(/\d/g, (d) => '０１２３４５６７８９'[d])

  for (let round = 0; round < 500; round++) {
    const [ahead, hour, minute] = [below(pick([3, 12, 300])) + 1, below(24), below(60)]
    const wall = new Date(Date.UTC(2027, 1, 10 + ahead, hour, minute))
    const [month, day] = [wall.getUTCMonth() + 1, wall.getUTCDate()]
    const spell = pick([String, chinese, fullWidth])
    const dates = [`2027-${month}-${day} `, `${spell(month)}月${spell(day)}${pick('日号')}`]
    dates.push(`${ahead}天后`)
    if (ahead <= 3) dates.push(['明天', '后天', '大后天'][ahead - 1])
    if (ahead <= 11)
      dates.push(`${ahead <= 4 ? '这' : '下'}周${'日一二三四五六'[wall.getUTCDay()]}`)
    const part = ['凌晨', '上午', '下午', '晚上'][Math.floor(hour / 6)]
    const times = [
      wall.toISOString().slice(11, 16),
      `${part}${spell(hour % 12 || 12)}点${minute ? `${spell(minute)}分` : '整'}`,
    ]
    const text = pick(dates) + pick(times)
    const value = { start: wall.getTime() - 8 * HOUR }
    t.deepEqual(findTimes(text, context), [{ start: 0, end: text.length, value }], text)
  }
})

test('a bare time of day takes the day named before it', (t) => {
  const lastStart = (text) => findTimes(text, context).at(-1).value.start
  t.is(lastStart('明天提醒我下午3点开会'), instant('02-11 15:00'))
  t.is(lastStart('明晚提醒我8点开会'), instant('02-11 20:00'))
  t.is(lastStart('周五上午9点开会，下午4点出发'), instant('02-12 16:00'))
  t.is(lastStart('明天休息。下午3点开会'), instant('02-11 15:00'))
})
