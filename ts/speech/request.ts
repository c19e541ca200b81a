import * as v from 'valibot'

import { checkSamples } from '../audio/arguments.js'
import { validate } from '../util/validate.js'
import type { TranscribeOptions } from './engine.js'

/** The sample rate that every engine takes. */
export const SPEECH_RATE = 16_000

export const languageTag = v.pipe(
  v.string(),
  v.regex(/^[a-z]{2,3}([-_][a-z\d]+)*$/i, 'Expected a language tag such as zh or zh-CN'),
)

const transcribeOptions = v.strictObject({
  // Recognisers know languages, not regions: zh-CN is zh to them.
  language: v.optional(
    v.pipe(
      languageTag,
      v.transform((tag) => tag.replace(/[-_].*/, '').toLowerCase()),
    ),
  ),
  signal: v.optional(v.instance(AbortSignal)),
})

/** Checks the arguments of `transcribe`, and gives its options as recognisers want them. */
export function checkRequest(samples: Float32Array, options: TranscribeOptions): TranscribeOptions {
  checkSamples('samples', samples)
  const checked = validate('options', transcribeOptions, options)
  checked.signal?.throwIfAborted()
  return checked
}
