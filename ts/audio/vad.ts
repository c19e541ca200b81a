import * as v from 'valibot'

import { addon } from '../addon/index.js'
import { validate } from '../util/validate.js'
import { channelCount, checkSamples, sampleRate } from './arguments.js'

export const DEFAULT_PAD_MS = 100

export interface DetectSpeechOptions {
  sampleRate: number
  /** Default 1. Several channels are mixed to one. */
  channels?: number
  /** How much to keep before and after the speech, so that soft edges survive. Default 100. */
  padMs?: number
}

export interface SpeechSegment {
  startMs: number
  endMs: number
}

/** @internal */
export const padding = v.pipe(v.number(), v.finite(), v.minValue(0))

const detectOptions = v.strictObject({
  sampleRate,
  channels: v.optional(channelCount, 1),
  padMs: v.optional(padding, DEFAULT_PAD_MS),
})

/** Finds the speech in a clip. Segments are in order, lie within the clip and never overlap. */
export function detectSpeech(samples: Float32Array, options: DetectSpeechOptions): SpeechSegment[] {
  const { sampleRate, channels, padMs } = validate('options', detectOptions, options)
  return addon().detectSpeech(checkSamples('samples', samples), sampleRate, channels, padMs)
}
