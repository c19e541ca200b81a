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

/** Whisper knows Tagalog and Javanese by codes that BCP 47 has replaced. */
const WHISPER_CODES = new Map([
  ['fil', 'tl'],
  ['jw', 'jw'],
])
/** The codes for an undetermined language, and for several. */
const NO_ONE_LANGUAGE = ['und', 'mul']

/** Recognisers know languages by their shortest codes, and no regions: cmn-Hans-CN is zh. */
function toLanguageCode(tag: string): string | undefined {
  const [primary = '', extended] = tag.toLowerCase().split(/[-_]/)
  if (NO_ONE_LANGUAGE.includes(primary)) return undefined
  if (primary === 'zh' && extended === 'yue') return extended
  const code = WHISPER_CODES.has(primary) ? primary : new Intl.Locale(primary).language
  return WHISPER_CODES.get(code) ?? code
}

const transcribeOptions = v.strictObject({
  language: v.optional(v.pipe(languageTag, v.transform(toLanguageCode))),
  signal: v.optional(v.instance(AbortSignal)),
})

/** Checks the arguments of `transcribe`, and gives its options as recognisers want them. */
export function checkRequest(samples: Float32Array, options: TranscribeOptions): TranscribeOptions {
  checkSamples('samples', samples)
  const checked = validate('options', transcribeOptions, options)
  checked.signal?.throwIfAborted()
  return checked
}
