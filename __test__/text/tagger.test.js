import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import test from 'ava'
import { Tagger } from 'ohkits/text'

import { TAGS } from '../../dist/text/tags.js'
import { seeded } from '../support/random.js'

const tagger = new Tagger()
const pairs = (text) =>
  tagger
    .tag(text)
    .map(({ word, tag }) => `${word}/${tag}`)
    .join(' ')

const PIECES = [
  ...'我 的 开会 北京 犇 𠮷 😂 👨‍👩‍👧 \uD83D \uDE02 \uFFFD \uFEFF \0 １２ 3.5 % a é я の ， 。 -'.split(
    ' ',
  ),
  ...[' ', '\r', '\n'],
]

function randomTexts(seed, count) {
  const { below, pick } = seeded(seed)
  const randomText = () => Array.from({ length: below(30) }, () => pick(PIECES)).join('')
  return Array.from({ length: count }, randomText)
}

test('tag gives words, tags and UTF-16 offsets', (t) => {
  t.deepEqual(tagger.tag('😂明天开会'), [
    { word: '😂', tag: 'w', start: 0, end: 2 },
    { word: '明天', tag: 't', start: 2, end: 4 },
    { word: '开会', tag: 'v', start: 4, end: 6 },
  ])
})

test("tags are the kit's, not jieba's", (t) => {
  t.is(pairs('这里是我们的学校。'), '这里/rzs 是/vshi 我们/rr 的/ude1 学校/n 。/w')
  t.is(pairs('老师和学生把问题解决了'), '老师/n 和/cc 学生/n 把/pba 问题/n 解决/v 了/ule')
  t.is(pairs('画蛇添足，hello，42'), '画蛇添足/idiom ，/w hello/x ，/w 42/m')
})

test('tokens cover any text exactly, and cut agrees', (t) => {
  const texts = randomTexts(1, 1000)
  for (const text of ['', ...texts, texts.join('')]) {
    const tokens = tagger.tag(text)
    const words = tokens.map(({ word }) => word)
    t.is(words.join(''), text)
    t.deepEqual(tagger.cut(text), words)
    t.true(tokens.every(({ word, start, end }) => word !== '' && text.slice(start, end) === word))
    t.true(tokens.every(({ tag }) => TAGS.includes(tag)))
    t.false(tokens.some(({ start }) => text.codePointAt(start - 1) > 0xffff))
  }
})

test('tagMany equals tag on each text, across batches', async (t) => {
  const texts = ['', '好\uD83D', '\uDE02好', ...randomTexts(2, 2500), '']
  const expected = texts.map((text) => tagger.tag(text))
  t.is(JSON.stringify(await tagger.tagMany(texts)), JSON.stringify(expected))
  t.deepEqual(await tagger.tagMany([]), [])
})

test('bad arguments are named', async (t) => {
  t.throws(() => tagger.tag(42), { instanceOf: TypeError, message: /^text: / })
  t.throws(() => tagger.cut(), { instanceOf: TypeError, message: /^text: / })
  t.throws(() => tagger.tag('好', { granularity: 'wrod' }), { message: /^options.granularity/ })
  await t.throwsAsync(tagger.tagMany(['好', null]), { message: /^texts.1: / })
})

test('workers give the same tokens as the main thread', async (t) => {
  const source = `import(${JSON.stringify(import.meta.resolve('ohkits/text'))}).then(({ Tagger }) => {
    require('node:worker_threads').parentPort.postMessage(new Tagger().tag('明天开会'))
  })`
  const inWorker = async () => (await once(new Worker(source, { eval: true }), 'message'))[0]
  const expected = tagger.tag('明天开会')
  t.deepEqual(await Promise.all([inWorker(), inWorker()]), [expected, expected])
})
