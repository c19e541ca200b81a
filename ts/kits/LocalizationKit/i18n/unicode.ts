import * as v from 'valibot'

import { api } from './api.js'

/** ICU's names for the general categories. */
const CATEGORIES = {
  Lu: 'UPPERCASE_LETTER',
  Ll: 'LOWERCASE_LETTER',
  Lt: 'TITLECASE_LETTER',
  Lm: 'MODIFIER_LETTER',
  Lo: 'OTHER_LETTER',
  Mn: 'NON_SPACING_MARK',
  Me: 'ENCLOSING_MARK',
  Mc: 'COMBINING_SPACING_MARK',
  Nd: 'DECIMAL_DIGIT_NUMBER',
  Nl: 'LETTER_NUMBER',
  No: 'OTHER_NUMBER',
  Zs: 'SPACE_SEPARATOR',
  Zl: 'LINE_SEPARATOR',
  Zp: 'PARAGRAPH_SEPARATOR',
  Cc: 'CONTROL_CHAR',
  Cf: 'FORMAT_CHAR',
  Co: 'PRIVATE_USE_CHAR',
  Cs: 'SURROGATE',
  Pd: 'DASH_PUNCTUATION',
  Ps: 'START_PUNCTUATION',
  Pe: 'END_PUNCTUATION',
  Pc: 'CONNECTOR_PUNCTUATION',
  Po: 'OTHER_PUNCTUATION',
  Pi: 'INITIAL_PUNCTUATION',
  Pf: 'FINAL_PUNCTUATION',
  Sm: 'MATH_SYMBOL',
  Sc: 'CURRENCY_SYMBOL',
  Sk: 'MODIFIER_SYMBOL',
  So: 'OTHER_SYMBOL',
}

/** The letters of the blocks that Unicode keeps for right-to-left scripts, and the mark itself. */
const RIGHT_TO_LEFT =
  /^(?:\u200F|(?=\p{L})[\u0590-\u08FF\uFB1D-\uFDFF\uFE70-\uFEFC\u{10800}-\u{10FFF}\u{1E800}-\u{1EFFF}])/u

/** Separators, but for those that do not break, and the controls that lay text out. */
// eslint-disable-next-line no-control-regex -- They are what is looked for.
const WHITESPACE = /^(?![\u00A0\u2007\u202F])[\p{Z}\t-\r\x1C-\x1F]/u

const startsWith = (name: string, pattern: RegExp) => (text: string) =>
  pattern.test(...api.parse(name, [v.string()], [text]))

/** Each member looks at the first character only. */
export class Unicode {
  static isDigit = startsWith('isDigit', /^\p{Nd}/u)
  static isSpaceChar = startsWith('isSpaceChar', /^\p{Z}/u)
  static isWhitespace = startsWith('isWhitespace', WHITESPACE)
  static isRTL = startsWith('isRTL', RIGHT_TO_LEFT)
  static isIdeograph = startsWith('isIdeograph', /^\p{Ideographic}/u)
  static isLetter = startsWith('isLetter', /^\p{L}/u)
  static isLowerCase = startsWith('isLowerCase', /^\p{Ll}/u)
  static isUpperCase = startsWith('isUpperCase', /^\p{Lu}/u)

  static getType = api.operation('getType', [v.string()], (_, text) => {
    const found = Object.entries(CATEGORIES).find(([code]) =>
      new RegExp(`^\\p{${code}}`, 'u').test(text),
    )
    return `U_${found?.[1] ?? 'UNASSIGNED'}`
  }).sync
}

export class Character {
  isDigit = Unicode.isDigit
  isSpaceChar = Unicode.isSpaceChar
  isWhitespace = Unicode.isWhitespace
  isRTL = Unicode.isRTL
  isIdeograph = Unicode.isIdeograph
  isLetter = Unicode.isLetter
  isLowerCase = Unicode.isLowerCase
  isUpperCase = Unicode.isUpperCase
  getType = Unicode.getType
}

export enum NormalizerMode {
  NFC = 1,
  NFD = 2,
  NFKC = 3,
  NFKD = 4,
}

export class Normalizer {
  readonly #form: string

  private constructor(mode: NormalizerMode) {
    this.#form = NormalizerMode[mode]
  }

  static getInstance(mode: NormalizerMode): Normalizer {
    return new Normalizer(...api.parse('Normalizer.getInstance', [v.enum(NormalizerMode)], [mode]))
  }

  normalize(text: string): string {
    return api.parse('normalize', [v.string()], [text])[0].normalize(this.#form)
  }
}
