import { acceptedClasses, claimedClasses } from './classes.js'

/** Treebanks write 2012年 as two words. */
function apartFromUnit(token) {
  if (!/^[0-9０-９]+[年月日号点时分秒]$/.test(token.word)) return token
  return [
    { word: token.word.slice(0, -1), tag: 'm' },
    { word: token.word.slice(-1), tag: 'q' },
  ]
}

/** Locates tokens in their text, not counting white space. */
function locate(tokens) {
  const bySpan = new Map()
  let text = ''
  for (const token of tokens) {
    const visible = token.word.replaceAll(/\s/g, '')
    if (visible) bySpan.set(`${text.length}+${visible.length}`, token)
    text += visible
  }
  return { text, bySpan }
}

/**
 * F1 of `tag` for words alone (`segmentation`) and with their classes (`joint`), and the share of
 * its words whose tag claims several classes (`hedged`).
 */
export function score(sentences, tag) {
  const count = { expected: 0, found: 0, words: 0, tags: 0, hedged: 0 }
  for (const { line, text, words } of sentences) {
    const expected = locate(words)
    const found = locate(tag(text).flatMap(apartFromUnit))
    if (found.text !== expected.text) {
      throw new Error(`line ${line}: the sentence's words do not spell its text`)
    }
    count.expected += expected.bySpan.size
    count.found += found.bySpan.size
    for (const [span, token] of found.bySpan) {
      const claimed = claimedClasses(token)
      if (claimed.length > 1) count.hedged++
      const word = expected.bySpan.get(span)
      if (!word) continue
      count.words++
      if (acceptedClasses(word).some((name) => claimed.includes(name))) count.tags++
    }
  }
  const f1 = (right) => (2 * right) / (count.expected + count.found)
  return {
    segmentation: f1(count.words),
    joint: f1(count.tags),
    hedged: count.hedged / count.found,
  }
}
