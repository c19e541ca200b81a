import { readFileSync } from 'node:fs'
import path from 'node:path'
import { decodeWav } from 'ohkits/audio'

/** "Please remind me tomorrow" from espeak-ng: 16 kHz mono s16, with no silence at either end. */
export const SPEECH_FILE = path.join(import.meta.dirname, 'speech.wav')

export const speech = () => decodeWav(readFileSync(SPEECH_FILE)).samples

export const tone = (hz, rate, frames = rate) =>
  Float32Array.from({ length: frames }, (_, i) => 0.5 * Math.sin((2 * Math.PI * hz * i) / rate))

export const noise = (random, length) => Float32Array.from({ length }, () => random.next() - 0.5)

export const join = (pieces) => Float32Array.from(pieces.flatMap((piece) => [...piece]))

/** The level against `tone`, leaving out the ends, where a tone starts and stops abruptly. */
export function decibels(samples) {
  const middle = samples.subarray(2000, -2000)
  return 10 * Math.log10(middle.reduce((sum, x) => sum + x * x, 0) / middle.length / 0.125)
}

/** The most seconds that a resampler holds back, over `count` chunks of so many frames. */
export function longestLag(resampler, from, to, frames, count) {
  const chunk = new Float32Array(frames)
  let lag = 0
  let longest = 0
  for (let i = 0; i < count; i++) {
    lag += frames / from - resampler.process(chunk).length / to
    longest = Math.max(longest, lag)
  }
  return longest
}
