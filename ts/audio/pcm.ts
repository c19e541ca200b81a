import * as v from 'valibot'

import { addon } from '../addon/index.js'
import { validate } from '../util/validate.js'
import { channelCount, checkBytes, checkSamples } from './arguments.js'

export const SAMPLE_FORMATS = ['u8', 's16', 's24', 's32', 'f32', 'f64'] as const

/** How one sample is stored: unsigned, signed or float, and its bits. All are little-endian. */
export type SampleFormat = (typeof SAMPLE_FORMATS)[number]

export interface RemixOptions {
  /** The number of channels in the input. */
  from: number
  /** The number of channels wanted. */
  to: number
}

/** @internal */
export const sampleFormat = v.picklist(SAMPLE_FORMATS)
const remixOptions = v.strictObject({ from: channelCount, to: channelCount })

/** Reads headerless PCM as samples, with full scale at ±1. */
export function decodePcm(bytes: Uint8Array | ArrayBuffer, format: SampleFormat): Float32Array {
  return addon().decodePcm(checkBytes('bytes', bytes), validate('format', sampleFormat, format))
}

/** Writes samples as headerless PCM. Integer formats round to nearest and clip at full scale. */
export function encodePcm(samples: Float32Array, format: SampleFormat): Uint8Array {
  checkSamples('samples', samples)
  return addon().encodePcm(samples, validate('format', sampleFormat, format))
}

/**
 * Changes the number of channels. Mono is the mean of all channels, and is copied to all. Three to
 * eight channels fold down to stereo from WAV's usual speaker order. Otherwise channels keep their
 * place: new ones are silent and surplus ones are dropped.
 */
export function remix(samples: Float32Array, options: RemixOptions): Float32Array {
  const { from, to } = validate('options', remixOptions, options)
  return addon().remix(checkSamples('samples', samples), from, to)
}
