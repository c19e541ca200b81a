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
