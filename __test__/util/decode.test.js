import test from 'ava'

import { decodeLines, decodeText } from '../../dist/util/decode.js'
import { seeded } from '../support/random.js'

const TEXT = '明天开会，see you\r\n一起看电影😂\n'
const GB18030 = Buffer.from(
  'c3f7ccecbfaabbe1a3ac73656520796f750d0ad2bbc6f0bfb4b5e7d3b09439fc380a',
  'hex',
)
const utf16 = (text) => Buffer.from(text, 'utf16le')

const FORMS = {
  'UTF-8': Buffer.from(TEXT),
  'UTF-8 with a mark': Buffer.from(`\ufeff${TEXT}`),
  'UTF-16LE': utf16(TEXT),
  'UTF-16LE with a mark': utf16(`\ufeff${TEXT}`),
  'UTF-16BE': utf16(TEXT).swap16(),
  'UTF-16BE with a mark': utf16(`\ufeff${TEXT}`).swap16(),
  GB18030,
  'GB18030 with a mark': Buffer.concat([Buffer.from('84319533', 'hex'), GB18030]),
}

async function linesOf(chunks, encoding) {
  const lines = []
  for await (const batch of decodeLines(chunks, encoding)) lines.push(...batch)
  return lines
}

for (const [name, bytes] of Object.entries(FORMS)) {
  test(`${name} reads the same whole and in random pieces`, async (t) => {
    t.is(decodeText(bytes), TEXT)
    const random = seeded(1)
    for (let round = 0; round < 50; round++) {
      const pieces = []
      for (let at = 0; at < bytes.length; at += pieces.at(-1).length) {
        pieces.push(bytes.subarray(at, at + 1 + random.below(5)))
      }
      t.deepEqual(await linesOf(pieces), ['明天开会，see you', '一起看电影😂'])
    }
  })
}

test('the guess waits for the first character that is not ASCII', async (t) => {
  const lines = await linesOf([Buffer.from('ascii\n'.repeat(20_000)), GB18030])
  t.is(lines.at(-1), '一起看电影😂')
})

test('damaged UTF-8 is reported by line, not read as GB18030', (t) => {
  const bytes = Buffer.concat([Buffer.from(TEXT), Buffer.from([0xe6, 0x41]), Buffer.from(TEXT)])
  t.throws(() => decodeText(bytes), { message: 'line 3 is not valid UTF-8' })
})

test('a stray byte anywhere in a little UTF-8 is blamed on UTF-8', (t) => {
  for (const text of ['title', '你好世界', '确定', 'Привет, мир', 'déjà été vu à Noël']) {
    const characters = [...`"${text}"`]
    for (const stray of [0x80, 0xa0, 0xc3, 0xe9, 0xff]) {
      for (let at = 1; at < characters.length; at++) {
        const parts = [
          '\n' + characters.slice(0, at).join(''),
          [stray],
          characters.slice(at).join(''),
        ]
        const bytes = Buffer.concat(parts.map((part) => Buffer.from(part)))
        t.throws(
          () => decodeText(bytes),
          { message: 'line 2 is not valid UTF-8' },
          bytes.toString('hex'),
        )
      }
    }
  }
})

test('a little GB18030 is not taken for damaged UTF-8', (t) => {
  for (const [hex, text] of [
    ['bac3', '好'],
    ['c8b7b6a8c8a1cffb', '确定取消'],
    ['d44fb6a8d55ad1d4', '設定語言'],
    ['9439fc38', '😂'],
  ])
    t.is(decodeText(Buffer.from(`22${hex}22`, 'hex')), `"${text}"`)
})

test('Big5 is refused, not misread', (t) => {
  const big5 = Buffer.from('a9faa4d1a455a4c8a440b05facddb971bc76a141a4a3a8a3a4a3b4b2', 'hex')
  t.throws(() => decodeText(big5), { message: /not valid UTF-8, UTF-16 or GB18030/ })
})

test('a stated encoding settles bytes that are valid in two', (t) => {
  t.is(decodeText(Buffer.from('d2bb', 'hex'), 'gb18030'), '一')
})

test('every kind of line break ends a line, wherever the chunks break', async (t) => {
  const bytes = Buffer.from('\uFEFF明天\r\n\r\n😂\r开会\n好')
  for (let at = 0; at <= bytes.length; at++) {
    const lines = await linesOf([bytes.subarray(0, at), bytes.subarray(at)])
    t.deepEqual(lines, ['明天', '', '😂', '开会', '好'])
  }
})

test('an endless line is refused', async (t) => {
  const chunks = Array(17).fill(Buffer.alloc(2 ** 20, 'a'))
  await t.throwsAsync(linesOf(chunks), { message: /a line is longer than/ })
})
