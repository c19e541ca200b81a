import { spawnSync } from 'node:child_process'
import path from 'node:path'
import test from 'ava'

import { parseConllu } from '../../benches/tagging/conllu.js'
import { score } from '../../benches/tagging/score.js'

const COMMAND = path.join(import.meta.dirname, '../../benches/evaluate-tagging.js')
const word = (id, form, upos) => [id, form, '_', upos, '_', '_', 0, '_', '_', '_'].join('\t')
const ROWS = [
  word(1, '我', 'PRON'),
  word(2, '3', 'NUM'),
  word(3, '点', 'NOUN'),
  word(4, '走', 'VERB'),
]
const TREEBANK = ['# text = 我3点走', ...ROWS, ''].join('\n')

test('words and tags are scored by span, with units apart from their numbers', (t) => {
  const tokens = [
    { word: '我', tag: 'rr' },
    { word: '3点', tag: 't' },
    { word: '走', tag: 'vn' },
  ]
  t.deepEqual(
    score(parseConllu(TREEBANK), () => tokens),
    { segmentation: 1, joint: 0.75, hedged: 0.25 },
  )
})

test('CRLF reads as LF', (t) => {
  t.deepEqual(parseConllu(TREEBANK.replaceAll('\n', '\r\n')), parseConllu(TREEBANK))
})

test('a bad treebank is refused with the line at fault', (t) => {
  t.throws(() => parseConllu(''), { message: /no sentences/ })
  t.throws(() => parseConllu(`${TREEBANK}5 了`), { message: /^line 6: / })
  t.throws(() => score(parseConllu(TREEBANK), () => []), { message: /^line 1: .*spell/ })
})

test('the command names a missing file', (t) => {
  const { status, stderr } = spawnSync(process.execPath, [COMMAND, 'absent'], { encoding: 'utf8' })
  t.deepEqual([status, stderr], [1, 'absent: no such file\n'])
})
