import * as v from 'valibot'

import { addon } from '../addon/index.js'
import { validate } from '../util/validate.js'
import { channelCount, checkBytes, checkSamples, sampleRate } from './arguments.js'
import { sampleFormat, type SampleFormat } from './pcm.js'

export interface AudioClip {
  sampleRate: number
  channels: number
  /** Interleaved, with full scale at ±1. */
  samples: Float32Array
}

export interface EncodeWavOptions {
  /** Default `'s16'`. */
  format?: SampleFormat
}

const clipLayout = v.object({ sampleRate, channels: channelCount })
const encodeOptions = v.strictObject({ format: v.optional(sampleFormat, 's16') })

/** @internal */
export function checkClip(clip: AudioClip): AudioClip {
  const layout = validate('clip', clipLayout, clip)
  return { ...layout, samples: checkSamples('clip.samples', clip.samples) }
}

/** Reads a WAV file of integer or float PCM. One that was cut short gives the frames it has. */
export function decodeWav(bytes: Uint8Array | ArrayBuffer): AudioClip {
  const reader = new (addon().WavReader)()
  const samples = reader.push(checkBytes('bytes', bytes))
  const { sampleRate, channels } = reader.finish()
  return { sampleRate, channels, samples }
}

/** Gives the bytes of a WAV file. */
export function encodeWav(clip: AudioClip, options: EncodeWavOptions = {}): Uint8Array {
  const { samples, ...layout } = checkClip(clip)
  const { format } = validate('options', encodeOptions, options)
  return addon().encodeWav(samples, { ...layout, format })
}
