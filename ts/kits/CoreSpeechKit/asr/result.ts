import { createRequire } from 'node:module'
import type * as PinyinPro from 'pinyin-pro'

import { lazy } from '../../../util/lazy.js'

export enum AsrResultKey {
  RESULTS_RECOGNITION = 'results_recognition',
  RESULTS_INTERMEDIATE = 'results_intermediate',
}

/** The strings that a callback carries, by key. */
export class PacMap {
  readonly #values: ReadonlyMap<string, string>

  /** @internal */
  constructor(values: Record<string, string> = {}) {
    this.#values = new Map(Object.entries(values))
  }

  getString(key: string, fallback: string | null = null): string | null {
    return this.#values.get(key) ?? fallback
  }

  hasKey(key: string): boolean {
    return this.#values.has(key)
  }

  getKeys(): Set<string> {
    return new Set(this.#values.keys())
  }
}

const pinyinPro = lazy(() => createRequire(import.meta.url)('pinyin-pro') as typeof PinyinPro)

/** A run of Chinese characters, or a word in another script. Punctuation is not spoken. */
const SPOKEN = /(\p{Script=Han}+)|(?:(?!\p{Script=Han})[\p{L}\p{M}\p{N}]|\b['.]\b)+/gu

/** A run is read whole, as its neighbours decide how a character sounds. */
function syllables(run: string): string[] {
  return pinyinPro()
    .pinyin(run, { type: 'array', toneType: 'num', v: true, toneSandhi: false })
    .map((syllable) => syllable.replace(/0$/, '5'))
}

const spaced = (units: string[]) => units.map((unit) => `${unit} `).join('')

/** @internal */
export function resultMap(key: AsrResultKey, word: string): PacMap {
  const runs = [...word.matchAll(SPOKEN)]
  const result = {
    confidence: 0,
    ori_word: spaced(runs.flatMap(([run, chinese]) => (chinese ? [...run] : run))),
    pinyin: spaced(
      runs.flatMap(([run, chinese]) => (chinese ? syllables(run) : run)),
    ).toUpperCase(),
    word,
  }
  return new PacMap({ [key]: JSON.stringify({ result: [result] }) })
}
