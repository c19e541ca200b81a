// Scores ohkits and @node-rs/jieba against a Chinese treebank in CoNLL-U format.

import { readFileSync } from 'node:fs'
import { Jieba } from '@node-rs/jieba'
import { dict } from '@node-rs/jieba/dict.js'
import { Tagger } from 'ohkits/text'

import { decodeText } from '../dist/util/decode.js'
import { parseConllu } from './tagging/conllu.js'
import { score } from './tagging/score.js'

const row = (name, cells) => name.padEnd(16) + cells.map((cell) => cell.padStart(17)).join('')
const percent = (share) => (100 * share).toFixed(1)

function evaluate(file) {
  const sentences = parseConllu(decodeText(readFileSync(file)))
  const tagger = new Tagger()
  const jieba = Jieba.withDict(dict)
  const rows = [
    ['ohkits', (text) => tagger.tag(text)],
    ['@node-rs/jieba', (text) => jieba.tag(text)],
    ['  with its HMM', (text) => jieba.tag(text, true)],
  ].map(([name, tag]) => {
    const { segmentation, joint, hedged } = score(sentences, tag)
    return row(name, [segmentation, joint, hedged].map(percent))
  })
  const header = row(`${sentences.length} sentences`, ['segmentation F1', 'joint F1', 'hedged %'])
  return [header, ...rows].join('\n')
}

const [file, ...extra] = process.argv.slice(2)
if (file === undefined || file.startsWith('-') || extra.length > 0) {
  console.error('Usage: npm run eval -- FILE.conllu')
  process.exitCode = 2
} else {
  try {
    console.log(evaluate(file))
  } catch (error) {
    console.error(`${file}: ${error.code === 'ENOENT' ? 'no such file' : error.message}`)
    process.exitCode = 1
  }
}
