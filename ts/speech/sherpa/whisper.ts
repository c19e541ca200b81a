// sherpa-onnx stops Whisper at 6 tokens for each second of audio, without a word. That suits English,
// but Mandarin takes more than a token for each character. Silence counts as audio, so it buys tokens.

import { quietestFrame } from '../pieces.js'
import { SPEECH_RATE } from '../request.js'

/** sherpa-onnx drops what lies past 29.5 s. */
const MAX_PADDED = 29 * SPEECH_RATE
const STRETCH = 2

/** Cuts and pads a piece, so that Whisper may write 12 tokens for each second of it. */
export function fitTokenCap(samples: Float32Array): Float32Array[] {
  const { length } = samples
  if (length * STRETCH > MAX_PADDED) {
    const cut = quietestFrame(samples, Math.round(length / 3), Math.round((2 * length) / 3))
    return [samples.subarray(0, cut), samples.subarray(cut)].flatMap(fitTokenCap)
  }
  const padded = new Float32Array(length * STRETCH)
  padded.set(samples)
  return [padded]
}
