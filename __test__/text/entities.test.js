import test from 'ava'
import { Tagger } from 'ohkits/text'

import { seeded } from '../support/random.js'

const CLOCK = { now: Date.parse('2025-03-05T10:00+08:00'), timeZone: 'Asia/Shanghai' }

const shared = new Tagger()
const found = (text, tagger = shared) =>
  tagger.entities(text, CLOCK).map((entity) => `${entity.type}:${entity.text}`)

/** Each case marks all of its entities as `{type:text}`. */
const CASES = {
  links: [
    '打开{url:https://example.com/a?b=1&d=2025-03-05}查看',
    '见({url:www.example.cn/a_(b)})，或{url:example.org}.',
    '发到{email:li.na+x@mail.example.com}，附件是report.pdf',
    '邮箱:{email:13812345678@example.com}',
    '以http://开头，如{url:https://example.com/?next=http://}',
  ],
  'telephone numbers': [
    '打{phoneNo:13812345678}或{phoneNo:+86 138-1234-5678}',
    '{phoneNo:１３８１２３４５６７８}、{phoneNo:138 1234 5678} {phoneNo:(010)62345678}',
    '客服{phoneNo:400-123-4567}，座机{phoneNo:0755-2345678}，电话{phoneNo:62345678}',
    '售价62345678元，订单号13812345678，共138123456789个',
  ],
  'ID numbers': [
    '号码{idNo:11010519491231002X}',
    '号码110105194912310021',
    '身份证{idNo:110105491231002}',
  ],
  codes: [
    '您的验证码是{verificationCode:482913}，请勿泄露',
    '{verificationCode:4829}是您的登录验证码',
    '验证码{verificationCode:A8k2Z9}，客服{phoneNo:95588}',
    '快递单号{expressNo:773012345678901}，还有{expressNo:SF1234567890123}',
    '取件码{verificationCode:8-2-3021}',
    '库存482913件',
  ],
  'flights and trains': [
    '坐{flightNo:CA1831}或{flightNo:3U8888}',
    '坐{trainNo:G1234}或{trainNo:Z9}次列车',
    '沿G318国道走，带上A4纸和RTX4090',
  ],
  people: [
    '{name:王小明}和{name:李娜}见了{name:张老师}',
    '{name:欧阳修}很高兴',
    '{name:张伟}{datetime:明天}去{location:莫斯科}',
    '{name:老王}喜欢{name:迈克尔·乔丹}',
    '请把{name:陈思远}叫来',
    '他买了一张桌子，向老师问好',
    '请通知{name:陈三元}来领奖',
    '麻烦转告{name:欧阳文静}',
    '帮我约一下{name:赵子涵}',
    '发消息给{name:司马相如}',
    '买点黄瓜和白菜',
    '周几还没定',
  ],
  places: [
    '我住在{location:江苏省南京市江宁区}',
    '我们去{location:杭州西湖希尔顿酒店}',
    '他考上了{location:清华大学}',
    '送到{location:中山路18号}',
    '在{location:五一广场}见',
    '{location:北京市海淀区中关村大街27号}',
    '到{location:人民广场地铁站}，入住{location:如家酒店}',
    '在{location:北京}找酒店',
    '{datetime:明天}{location:石家庄}有雷阵雨',
    '{datetime:明天}{location:张家口}有暴雪',
    '导航到{location:西二旗}',
    '这个城市的学校和医院很多，东西也便宜',
  ],
  sport: [
    '{league:NBA}{team:湖人}战胜{team:火箭}',
    '{league:英超}{team:曼联}对阵{team:利物浦}',
    '我喜欢{team:勇士队}',
    '火箭发射了，其中超过一半成功',
  ],
  titles: [
    '{movie:流浪地球}和{tvDrama:甄嬛传}，{cartoon:海贼王}和{varietyShow:快乐大本营}',
    '他是英雄，车速一路狂飙',
    '《{movie:英雄}》和《{movie:速度与激情8}》',
    '我在追{tvDrama:狂飙}',
    '我要看电影{movie:魔兽}',
    '电视剧《{tvDrama:无人知晓的小站}》和《民法典》',
  ],
  times: ['{datetime:明天下午3点到5点}在{location:上海}开会'],
}

const MARK = /\{(\w+):(.+?)\}/g

for (const [name, cases] of Object.entries(CASES)) {
  test(`finds ${name}, and nothing else`, (t) => {
    const marks = (marked) => [...marked.matchAll(MARK)].map(([, type, text]) => `${type}:${text}`)
    t.deepEqual(
      cases.map((marked) => found(marked.replace(MARK, '$2'))),
      cases.map(marks),
    )
  })
}

test("the tags of the user's words overrule the name model", (t) => {
  const tagger = new Tagger()
  tagger.addWord('白菜', { tag: 'nr' })
  tagger.addWord('老地方', { tag: 'ns' })
  tagger.addWord('王家镇', { tag: 'nr' })
  tagger.addWord('李娜', { tag: 'n' })
  t.deepEqual(found('白菜和李娜去老地方', tagger), ['name:白菜', 'location:老地方'])
  t.deepEqual(found('我去王家镇那里', tagger), ['name:王家镇'])
})

test('a long run of surnames is not one name', (t) => {
  t.true(shared.entities('王'.repeat(300)).every(({ text }) => text.length <= 24))
})

test('times count from now, in the zone given', (t) => {
  const valueOf = (text, clock) => shared.entities(text, clock)[0].value
  t.deepEqual(
    valueOf('明天8点', { ...CLOCK, now: new Date(CLOCK.now) }),
    valueOf('2025年3月6日8点', CLOCK),
  )
  t.notDeepEqual(valueOf('明天8点', { ...CLOCK, timeZone: 'UTC' }), valueOf('明天8点', CLOCK))
  t.truthy(valueOf('明天8点'))
})

test('entities of any text are ordered, apart and at their offsets', (t) => {
  const pieces = [
    ...'😂 \uD83D 王 先生 南京 路 18号 《 》 湖人 队 明天 3点 验证码 ４８２９ 13812345678'.split(
      ' ',
    ),
    ...'http:// www. a.com @ . - + ( ) / G12 · 在 酒店'.split(' '),
    ' ',
  ]
  const { below, pick } = seeded(3)
  for (let round = 0; round < 2000; round++) {
    const text = Array.from({ length: below(14) }, () => pick(pieces)).join('')
    let done = 0
    for (const { text: name, start, end } of shared.entities(text, CLOCK)) {
      t.true(done <= start && start < end && text.slice(start, end) === name, text)
      done = end
    }
    const words = shared.tag(text, { granularity: pick(['entity', 'phrase']) })
    t.is(words.map(({ word }) => word).join(''), text)
  }
})

test("a tagger's own names are its alone, until it is reset", (t) => {
  const tagger = new Tagger()
  tagger.addEntities('team', ['追风少年'])
  tagger.addEntities('cartoon', ['流浪地球'])
  t.deepEqual(found('追风少年爱看流浪地球', tagger), ['team:追风少年', 'cartoon:流浪地球'])
  t.deepEqual(found('追风少年'), [])
  tagger.reset()
  t.deepEqual(found('追风少年爱看流浪地球', tagger), ['movie:流浪地球'])
})

test('bad arguments are named, and add nothing', (t) => {
  const tagger = new Tagger()
  t.throws(() => tagger.addEntities('url', ['a']), { message: /^type: / })
  t.throws(() => tagger.addEntities('team', ['追风少年', ' ']), { message: /^names.1: / })
  t.throws(() => tagger.entities('', { timeZone: 'Mars' }), { message: /^options.timeZone: / })
  t.throws(() => tagger.entities(1), { message: /^text: / })
  t.throws(() => tagger.entities('', { now: 'today' }), { message: /^options.now: / })
  t.deepEqual(found('追风少年', tagger), [])
})

test('replacing the dictionary drops old words, keeps names, and is all or nothing', (t) => {
  const tagger = new Tagger()
  const isWord = (word) => tagger.cut(word).length === 1
  tagger.addEntities('team', ['追风少年'])
  tagger.loadDict('星闪耳机')
  t.throws(() => tagger.loadDict('鸿蒙座舱\n坏 1 n 多', { replace: true }), { message: /line 2/ })
  t.deepEqual(['星闪耳机', '鸿蒙座舱'].map(isWord), [true, false])
  tagger.loadDict('鸿蒙座舱', { replace: true })
  t.deepEqual(['星闪耳机', '鸿蒙座舱'].map(isWord), [false, true])
  t.deepEqual(found('追风少年', tagger), ['team:追风少年'])
})
