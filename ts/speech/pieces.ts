import { detectSpeech } from '../audio/vad.js'
import { SPEECH_RATE } from './request.js'

/** Whisper hears 30 s at a time, and drops the rest. */
const MAX_PIECE = 28 * SPEECH_RATE
const WINDOW = 4 * MAX_PIECE
const PAD_MS = 200
const QUIET_FRAME = SPEECH_RATE / 50
const PAUSE = SPEECH_RATE / 4

/** Positions in samples. */
export interface Piece {
  start: number
  end: number
}

/** Divides audio into pieces that any engine can take. A short clip stays whole. */
export function cutAtPauses(samples: Float32Array, joinUpTo = MAX_PIECE): Piece[] {
  if (samples.length === 0) return []
  const whole = [{ start: 0, end: samples.length }]
  if (samples.length <= joinUpTo) return whole
  const pieces = spokenPieces(samples, joinUpTo)
  return pieces.length === 0 && samples.length <= MAX_PIECE ? whole : pieces
}

/** Divides audio into pieces of at most `limit` samples, leaving nothing out. */
export function cutToFit(samples: Float32Array, limit: number): Piece[] {
  const pieces: Piece[] = []
  let start = 0
  while (samples.length - start > limit) {
    // The last piece is left long enough to be worth sending.
    const latest = Math.min(start + limit, samples.length - SPEECH_RATE)
    const end = quietestFrame(samples, latest - MAX_PIECE, latest, PAUSE) + PAUSE / 2
    pieces.push({ start, end })
    start = end
  }
  return [...pieces, { start, end: samples.length }]
}

/**
 * Cuts a stream of any length, holding only a window of it at a time. Utterances share a piece
 * while it stays within `joinUpTo` samples.
 */
export async function* cutStream(
  chunks: AsyncIterable<Float32Array>,
  joinUpTo = MAX_PIECE,
): AsyncGenerator<Piece & { samples: Float32Array }> {
  const window = new Float32Array(WINDOW)
  let offset = 0
  let length = 0
  const extract = ({ start, end }: Piece) => ({
    start: offset + start,
    end: offset + end,
    samples: window.slice(start, end),
  })

  for await (let chunk of chunks) {
    while (length + chunk.length >= WINDOW) {
      window.set(chunk.subarray(0, WINDOW - length), length)
      chunk = chunk.subarray(WINDOW - length)
      // A piece that starts this late may go on, so it is cut again with what follows.
      const unsettled = WINDOW - MAX_PIECE
      const pieces = spokenPieces(window, joinUpTo)
      const settled = pieces.filter(({ start }) => start < unsettled)
      yield* settled.map(extract)
      const done = Math.max(unsettled, settled.at(-1)?.end ?? 0)
      window.copyWithin(0, done)
      offset += done
      length = WINDOW - done
    }
    window.set(chunk, length)
    length += chunk.length
  }
  const rest = window.subarray(0, length)
  yield* (offset === 0 ? cutAtPauses(rest, joinUpTo) : spokenPieces(rest, joinUpTo)).map(extract)
}

function spokenPieces(samples: Float32Array, joinUpTo: number): Piece[] {
  const position = (ms: number) => Math.min(samples.length, Math.round((ms * SPEECH_RATE) / 1000))
  const pieces: Piece[] = []
  for (const segment of detectSpeech(samples, { sampleRate: SPEECH_RATE, padMs: PAD_MS })) {
    let start = position(segment.startMs)
    const end = position(segment.endMs)
    const last = pieces.at(-1)
    if (last && end - last.start <= joinUpTo) {
      last.end = end
      continue
    }
    while (end - start > MAX_PIECE) {
      const cut = quietestFrame(samples, start + MAX_PIECE / 2, start + MAX_PIECE)
      pieces.push({ start, end: cut })
      start = cut
    }
    pieces.push({ start, end })
  }
  return pieces
}

/** Where a cut does least harm to speech that has no pause. */
export function quietestFrame(
  samples: Float32Array,
  from: number,
  to: number,
  frame = QUIET_FRAME,
): number {
  let quietest = { at: from, energy: Infinity }
  for (let at = from; at + frame <= to; at += frame) {
    const energy = samples.subarray(at, at + frame).reduce((sum, x) => sum + x * x, 0)
    if (energy < quietest.energy) quietest = { at, energy }
  }
  return quietest.at
}

const UNSPACED = /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\uff00-\uffef]/u

/** Joins the transcripts of consecutive pieces, with a space only where the script uses one. */
export function joinTranscripts(texts: string[]): string {
  return texts.reduce((joined, text) => {
    // Two code units hold the last character, even a rare one.
    const seam = ([...joined.slice(-2)].at(-1) ?? '') + ([...text.slice(0, 2)][0] ?? '')
    const touches = joined === '' || text === '' || UNSPACED.test(seam)
    return touches ? joined + text : `${joined} ${text}`
  }, '')
}
