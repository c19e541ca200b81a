export const MAX_CUE_MS = 7000
const LINE_COLUMNS = 42
const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\u3000-\u303f\uff00-\uff60]/u
const OPENING = /[\p{Ps}\p{Pi}]$/u
const UNSPACED = /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Thai}\uff00-\uffef]/u
const WORD_JOINER = '\u2060'

export const VTT_HEADER = 'WEBVTT\n\n'

export interface Segment {
  startMs: number
  endMs: number
  text: string
}

/** Divides a segment into cues of up to two lines, which share its time by their lengths. */
export function toCues({ startMs, endMs, text }: Segment): Segment[] {
  const words = toWords(text.replace(/[\s\p{Cc}]+/gu, ' ').trim())
  const total = columns(words.join(''))
  const duration = endMs - startMs
  const count = Math.ceil(Math.max(total / (2 * LINE_COLUMNS), duration / MAX_CUE_MS))
  const timeAt = (column: number) => startMs + Math.round((duration * column) / total)

  const cues: Segment[] = []
  let done = 0
  for (const group of divideEvenly(words, count)) {
    const lines = wrap(group)
    while (lines.length > 0) {
      const shown = lines.splice(0, 2)
      const from = done
      done += columns(shown.join(''))
      const text = shown.map((line) => line.trim()).join('\n')
      cues.push({ startMs: timeAt(from), endMs: timeAt(done), text })
    }
  }
  return cues
}

/** The runs that a line may not break within, each with the space or punctuation after it. */
function toWords(text: string): string[] {
  const words: string[] = []
  for (const { segment, isWordLike } of new Intl.Segmenter('zh', { granularity: 'word' }).segment(
    text,
  )) {
    const last = words.pop() ?? ''
    const startsWord = isWordLike === true || OPENING.test(segment)
    const isUnspacedBreak = startsWord && !OPENING.test(last) && UNSPACED.test(last + segment)
    if (last !== '' && (last.endsWith(' ') || isUnspacedBreak)) words.push(last, segment)
    else words.push(last + segment)
  }
  return words
}

function divideEvenly(words: string[], count: number): string[][] {
  const share = columns(words.join('')) / count
  const groups = Array.from({ length: count }, (): string[] => [])
  let done = 0
  for (const word of words) {
    groups[Math.floor((done + columns(word) / 2) / share)]?.push(word)
    done += columns(word)
  }
  return groups
}

function wrap(words: string[]): string[] {
  const lines: string[] = []
  for (const word of words) {
    const last = lines.pop() ?? ''
    if (last === '' || columns((last + word).trimEnd()) <= LINE_COLUMNS) lines.push(last + word)
    else lines.push(last, word)
  }
  return lines
}

function columns(text: string): number {
  return [...text].reduce((sum, character) => sum + (WIDE.test(character) ? 2 : 1), 0)
}

/** Such as `01:02:03.004`. Hours go past 24. */
export function clockTime(ms: number): string {
  const hours = String(Math.floor(ms / 3_600_000)).padStart(2, '0')
  return hours + new Date(ms).toISOString().slice(13, 23)
}

/** SRT has no escapes, so an invisible character breaks up what players would take for markup. */
export function srtCue({ startMs, endMs, text }: Segment, number: number): string {
  const times = `${clockTime(startMs)} --> ${clockTime(endMs)}`.replaceAll('.', ',')
  const plain = text.replace(
    /--(?=>)|<(?=[a-z/])|&(?=#?\w+;)|\{(?=\\)|\\(?=[nh])/gi,
    `$&${WORD_JOINER}`,
  )
  return `${number}\n${times}\n${plain}\n\n`
}

export function vttCue({ startMs, endMs, text }: Segment): string {
  const plain = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;')
  return `${clockTime(startMs)} --> ${clockTime(endMs)}\n${plain}\n\n`
}
