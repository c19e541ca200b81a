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

/** Reads a WAV file of integer or float PCM. One that was cut short gives the frames it has. */
export function decodeWav(bytes: Uint8Array | ArrayBuffer): AudioClip {
  const { sampleRate, channels, samples } = decodeWavWithFormat(bytes)
  return { sampleRate, channels, samples }
}

/** @internal */
export function decodeWavWithFormat(
  bytes: Uint8Array | ArrayBuffer,
): AudioClip & { format: SampleFormat } {
  const reader = new (addon().WavReader)()
  const samples = reader.push(checkBytes('bytes', bytes))
  const { format, ...layout } = reader.finish()
  return { ...layout, samples, format: format as SampleFormat }
}

/** Gives the bytes of a WAV file. */
export function encodeWav(clip: AudioClip, options: EncodeWavOptions = {}): Uint8Array {
  const layout = validate('clip', clipLayout, clip)
  const { format } = validate('options', encodeOptions, options)
  return addon().encodeWav(checkSamples('clip.samples', clip.samples), { ...layout, format })
}
