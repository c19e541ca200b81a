const COLUMNS = 10
/** Comments, multiword ranges (1-2) and empty nodes (1.1) hold no words of their own. */
const NOT_A_WORD = /^(#|\d+[-.]\d+\t)/

/** The sentences of a CoNLL-U text, each as `{ line, text, words }`. */
export function parseConllu(source) {
  const sentences = []
  let sentence
  for (const [index, row] of source.split(/\r\n?|\n/).entries()) {
    if (row.trim() === '') {
      sentence = undefined
      continue
    }
    if (!sentence) sentences.push((sentence = { line: index + 1, words: [] }))
    sentence.text ??= /^# text = (.*)/.exec(row)?.[1]
    if (!NOT_A_WORD.test(row)) sentence.words.push(parseWord(row, index + 1))
  }
  const filled = sentences.filter(({ words }) => words.length > 0)
  if (filled.length === 0) throw new Error('the file has no sentences')
  return filled.map((it) => ({ ...it, text: it.text ?? it.words.map(({ word }) => word).join('') }))
}

function parseWord(row, line) {
  const columns = row.split('\t')
  if (columns.length !== COLUMNS || !/^\d+$/.test(columns[0])) {
    throw new Error(
      `line ${line}: expected a word number and ${COLUMNS - 1} more tab-separated columns`,
    )
  }
  const [id, word, , upos, xpos, , head, relation] = columns
  return { word, upos, xpos, relation, followsHead: Number(head) < Number(id) }
}
