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
