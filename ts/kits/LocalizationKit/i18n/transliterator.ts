import type * as PinyinPro from 'pinyin-pro'
import * as v from 'valibot'

import { notSupported } from '../../../device/business-error.js'
import { api, load } from './api.js'

type Transform = (text: string) => string

/** Syllables are set apart from each other, and from the letters and digits beside them. */
function hanToLatin(text: string, surname: 'head' | 'off' = 'off'): string {
  const { pinyin } = load('pinyin-pro') as typeof PinyinPro
  return text
    .replaceAll(
      /(?<=[\p{L}\p{N}])(?<!\p{sc=Han})(?=\p{sc=Han})|(?<=\p{sc=Han})(?!\p{sc=Han})(?=[\p{L}\p{N}])/gu,
      ' ',
    )
    .replaceAll(/\p{sc=Han}+/gu, (run) => pinyin(run, { surname, toneSandhi: false }))
}

function anyToLatin(text: string): string {
  const [other] = /(?![\p{sc=Han}\p{sc=Latin}\p{sc=Common}])\p{L}/u.exec(text) ?? []
  if (other) throw notSupported(`ohkits romanizes Han characters only, and not "${other}".`)
  return hanToLatin(text)
}

/** The Latin letters that do not decompose into a plain letter and marks. */
const PLAIN_LETTERS: Record<string, string> = {
  ß: 'ss',
  Æ: 'AE',
  æ: 'ae',
  Œ: 'OE',
  œ: 'oe',
  Ø: 'O',
  ø: 'o',
  Đ: 'D',
  đ: 'd',
  Ð: 'D',
  ð: 'd',
  Ł: 'L',
  ł: 'l',
  Þ: 'TH',
  þ: 'th',
  ı: 'i',
}

export function latinToAscii(text: string): string {
  return text.replaceAll(/\p{sc=Latin}\p{Mn}*/gu, (letter) => {
    const bare = letter.normalize('NFKD').replaceAll(/\p{Mn}/gu, '')
    return PLAIN_LETTERS[bare] ?? bare
  })
}

const TRANSFORMS: Record<string, Transform> = {
  'Any-Latin': anyToLatin,
  'Any-Latn': anyToLatin,
  'Han-Latin': (text) => hanToLatin(text),
  'Han-Latin/Names': (text) => hanToLatin(text, 'head'),
  'Latin-ASCII': latinToAscii,
  'Any-Lower': (text) => text.toLowerCase(),
  'Any-Upper': (text) => text.toUpperCase(),
  'Any-NFC': (text) => text.normalize('NFC'),
  'Any-NFD': (text) => text.normalize('NFD'),
  'Any-NFKC': (text) => text.normalize('NFKC'),
  'Any-NFKD': (text) => text.normalize('NFKD'),
  'Any-Null': (text) => text,
}

function transformOf(id: string): Transform {
  const wanted = (id.includes('-') ? id : `Any-${id}`).toLowerCase()
  const found = Object.entries(TRANSFORMS).find(([name]) => name.toLowerCase() === wanted)
  if (!found) throw notSupported(`ohkits has no transliterator ${id}.`)
  return found[1]
}

export class Transliterator {
  readonly #steps: Transform[]

  private constructor(ids: string) {
    this.#steps = ids
      .split(';')
      .map((id) => id.trim())
      .filter(Boolean)
      .map(transformOf)
  }

  static getAvailableIDs(): string[] {
    return Object.keys(TRANSFORMS)
  }

  /** `id` may be several, joined by semicolons. */
  static getInstance(id: string): Transliterator {
    return new Transliterator(...api.parse('Transliterator.getInstance', [v.string()], [id]))
  }

  transform(text: string): string {
    api.parse('transform', [v.string()], [text])
    return this.#steps.reduce((result, step) => step(result), text)
  }
}
