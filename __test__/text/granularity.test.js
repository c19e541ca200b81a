import test from 'ava'
import { Tagger } from 'ohkits/text'

const tagger = new Tagger()

/** Asserts that the words of `expected`, between its slashes, are what their text splits into. */
function splits(t, granularity, ...expected) {
  const split = (words) =>
    tagger
      .tag(words.replaceAll('/', ''), { granularity })
      .map(({ word }) => word)
      .join('/')
  t.deepEqual(expected.map(split), expected)
}

test('entity merges entities and leaves the units of a time apart', (t) => {
  splits(
    t,
    'entity',
    '我/要/去/江宁万达广场/看/速度/与/激情',
    '明天/下午/3点/一起/看/电影',
    '我/在/苏州/和/王先生/看/流浪地球',
    '江苏省/南京市',
  )
})

test('entities are tagged nr, t, ns or ne', (t) => {
  const tokens = tagger.tag('李娜3点在成都银泰中心打138 1234 5678', { granularity: 'entity' })
  t.like(Object.fromEntries(tokens.map(({ word, tag }) => [word, tag])), {
    李娜: 'nr',
    '3点': 't',
    成都银泰中心: 'ns',
    '138 1234 5678': 'ne',
  })
})

test('phrase merges whole times and places, unless a mark separates them', (t) => {
  splits(
    t,
    'phrase',
    '明天下午3点/到/5点/我/在/江宁瑞都金逸影城/看/电影',
    '明天/，/下午3点',
    '江苏省南京市',
    '江苏省/，/南京市',
  )
})

test('phrase merges short phrases', (t) => {
  splits(t, 'phrase', '漂亮的/衣服', '我/想/买书')
})

test('tagMany takes a granularity', async (t) => {
  const texts = ['😂明天下午3点去南京万达广场', '', '漂亮的衣服']
  for (const granularity of ['entity', 'phrase']) {
    const expected = texts.map((text) => tagger.tag(text, { granularity }))
    t.deepEqual(await tagger.tagMany(texts, { granularity }), expected)
  }
})
