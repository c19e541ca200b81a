import { readFile } from 'node:fs/promises'

import { decodePcm, decodeWav, remix, resample } from '../../../audio/index.js'
import { SAMPLE_RATE } from '../utterance.js'

/** Reads any WAV file, or headerless 16 kHz mono 16-bit PCM named `.pcm` or `.raw`. */
export async function readSpeechFile(path: string): Promise<Float32Array> {
  const bytes = await readFile(path)
  if (/\.(pcm|raw)$/i.test(path) && bytes.toString('latin1', 0, 4) !== 'RIFF') {
    return decodePcm(bytes.subarray(0, bytes.length - (bytes.length % 2)), 's16')
  }
  const { samples, channels, sampleRate } = decodeWav(bytes)
  return resample(remix(samples, { from: channels, to: 1 }), { from: sampleRate, to: SAMPLE_RATE })
}
