import test from 'ava'
import { Tagger } from 'ohkits/text'

import { TAGS } from '../../dist/text/tags.js'

const TEXT = '星闪耳机连鸿蒙座舱'
const tagsOf = (tagger, text) => tagger.tag(text).map(({ tag }) => tag)

test('dictionaries add up, and belong to one tagger', (t) => {
  const [edited, other] = [new Tagger(), new Tagger()]
  const before = other.cut(TEXT)
  edited.loadDict('星闪耳机')
  edited.loadDict('鸿蒙座舱')
  t.deepEqual(edited.cut(TEXT), ['星闪耳机', '连', '鸿蒙座舱'])
  t.deepEqual(other.cut(TEXT), before)
  t.false(before.includes('鸿蒙座舱'))
})

test('a byte-order mark and CRLF change nothing', (t) => {
  const source = '\uFEFF星闪耳机 9000\r\n鸿蒙座舱 9000\r\n'
  for (const form of [source, Buffer.from(source)]) {
    const tagger = new Tagger()
    tagger.loadDict(form)
    t.deepEqual(tagger.cut(TEXT), ['星闪耳机', '连', '鸿蒙座舱'])
  }
})

test("frequency and tag are optional, and other tags become the kit's", (t) => {
  const tagger = new Tagger()
  tagger.loadDict('元服务\n方舟引擎 nz\n软总线 50 n\n一碰传 v\n遥遥领先 i\n星闪耳机 brand')
  t.deepEqual(
    ['元服务', '方舟引擎', '软总线', '一碰传', '遥遥领先', '星闪耳机'].flatMap((word) =>
      tagsOf(tagger, word),
    ),
    ['n', 'n', 'n', 'v', 'idiom', 'n'],
  )
})

test('a bad line throws with its number, and nothing is added', (t) => {
  const tagger = new Tagger()
  t.throws(() => tagger.loadDict('鸿蒙座舱\n\n软总线 many n'), { message: /line 3: .*"many"/ })
  t.false(tagger.cut(TEXT).includes('鸿蒙座舱'))
})

test('a known word can take every tag', (t) => {
  const tagger = new Tagger()
  for (const tag of TAGS) {
    tagger.addWord('我们', { tag })
    t.deepEqual(tagsOf(tagger, '我们'), [tag])
  }
})

test('words come and go, whether built in, guessed or spelled with marks', (t) => {
  const tagger = new Tagger()
  for (const word of ['电影', '杭研', '卡尔·马克思', 'Mate 60', '👍🏻']) {
    tagger.addWord(word)
    t.deepEqual(tagger.cut(`关于${word}的`), ['关于', word, '的'])
    tagger.removeWord(word)
    t.true(tagger.cut(word).length > 1)
    t.is(tagger.cut(word).join(''), word)
    tagger.addWord(word)
    t.deepEqual(tagger.cut(word), [word])
  }
})

test('an edit does not reach a tagMany that is under way', async (t) => {
  const tagger = new Tagger()
  const before = tagger.tag(TEXT)
  const pending = tagger.tagMany(Array(10_000).fill(TEXT))
  tagger.addWord('鸿蒙座舱')
  t.deepEqual((await pending).at(-1), before)
  t.notDeepEqual(await tagger.tagMany([TEXT]), [before])
})

test('bad words are refused', (t) => {
  const tagger = new Tagger()
  t.throws(() => tagger.addWord(''), { message: /1 to 256 characters/ })
  t.throws(() => tagger.addWord('词', { tag: 'noun' }), { message: /"noun" is not a tag/ })
  t.throws(() => tagger.addWord('词', { frequency: -1 }), { message: /^options.frequency/ })
})

test('a word may have spaces and marks, and fields may be parted as a spreadsheet does', (t) => {
  for (const [line, word, tag = 'n'] of [
    ['New Balance', 'New Balance'],
    ['New York 500 ns', 'New York', 'ns'],
    ['machine learning', 'machine learning'],
    ['iPhone 15 Pro', 'iPhone 15 Pro'],
    ['华为 Mate', '华为 Mate'],
    ['Windows 11\t900\tne', 'Windows 11', 'ne'],
    ['星闪耳机 9000\tv', '星闪耳机', 'v'],
    ['星闪耳机,9000,v', '星闪耳机', 'v'],
    ['星闪耳机，9000，v', '星闪耳机', 'v'],
    ['星闪耳机;;v;', '星闪耳机', 'v'],
    ['星闪耳机 9000,v', '星闪耳机', 'v'],
    ['Windows 11,900,ne', 'Windows 11', 'ne'],
    ['1,000', '1,000'],
    ['星闪耳机,,', '星闪耳机'],
    ['"星闪耳机","9000","v"', '星闪耳机', 'v'],
    ['"Tom, ""Jr""",,nr', 'Tom, "Jr"', 'nr'],
    ['一不做，二不休 100 i', '一不做，二不休', 'idiom'],
    ['一不做，二不休,100,i', '一不做，二不休', 'idiom'],
  ]) {
    const tagger = new Tagger()
    tagger.loadDict(line)
    t.like(tagger.tag(`说${word}吧`)[1], { word }, line)
    if (tag !== 'n') t.deepEqual(tagsOf(tagger, word), [tag], line)
  }
})

test('a line that cannot be read as one word and its details is an error', (t) => {
  for (const [line, message] of [
    ['词语,词频,词性', /line 2: the frequency "词频"/],
    ['星闪耳机,鸿蒙座舱', /line 2: the frequency "鸿蒙座舱"/],
    ['星闪耳机，9000，名词', /line 2: "名词" is not a tag/],
    ['星闪耳机,9000,n,备注', /line 2: .*more fields/],
    ['iPhone 2.5 n', /line 2: the frequency "2.5"/],
    ['iPhone 9000 名词', /line 2: "名词" is not a tag/],
    ['"星闪耳机,9000', /line 2: a quote must close/],
    ['New Balance 9,000 n', /line 2: /],
    ['星闪耳机\0,9000', /line 2: the word has the control character/],
    [',9000,n', /line 2: a word must have/],
  ]) {
    t.throws(() => new Tagger().loadDict(`好\n${line}`), { message }, line)
  }
})

test('each of many pending tagMany calls sees the edits before it, in flat memory', async (t) => {
  const tagger = new Tagger()
  const wordOf = (round) => `星闪${String.fromCodePoint(0x4e00 + round)}耳机`
  await tagger.tagMany([TEXT])
  const before = process.memoryUsage.rss()
  const pending = []
  const expected = []
  for (let round = 0; round < 4000; round++) {
    const texts = [wordOf(round - (round % 2)), wordOf(round + 1)]
    tagger.addWord(wordOf(round))
    if (round % 7 === 0) tagger.removeWord(texts[0])
    pending.push(tagger.tagMany(texts))
    expected.push(texts.map((text) => tagger.tag(text)))
  }
  t.true(process.memoryUsage.rss() - before < 200e6)
  t.is(JSON.stringify(await Promise.all(pending)), JSON.stringify(expected))
})
