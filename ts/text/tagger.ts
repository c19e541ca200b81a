import * as v from 'valibot'

import { addon } from '../addon/index.js'
import { lazy } from '../util/lazy.js'
import { integer, validate } from '../util/validate.js'
import { tagInBatches } from './batches.js'
import { decodeText } from './decode.js'
import type { Tag } from './tags.js'
import { type Token, TOKEN_WIDTH, unpackTokens, unpackWords } from './unpack.js'

export interface TagOptions {
  /** How large a token is. The default is `'word'`. */
  granularity?: 'word'
}

export interface WordOptions {
  /** By default a known word keeps its tag and a new one is `n`. */
  tag?: Tag
  /** A count on the scale of jieba's dictionary. The default keeps the word whole; 0 removes it. */
  frequency?: number
}

const Text = v.string()
const Texts = v.array(Text)
const DictionarySource = v.union([Text, v.instance(Uint8Array)])
const TagOptions = v.strictObject({ granularity: v.optional(v.picklist(['word'])) })
const WordOptions = v.strictObject({
  tag: v.optional(Text),
  frequency: v.optional(integer(0, 2 ** 32 - 1)),
})

/** Allocating a typed array costs about as much as tagging a sentence, so short texts share one. */
const SCRATCH_LENGTH = 8192

/**
 * Splits Chinese text into words and tags their parts of speech. The words of a result join to
 * exactly the input. Each tagger has its own dictionary, which loads at first use.
 */
export class Tagger {
  readonly #native = lazy(() => new (addon().NativeTagger)())
  readonly #scratch = lazy(() => new Uint32Array(SCRATCH_LENGTH))

  /** The words that `tag` would give. */
  cut(text: string): string[] {
    const ends = this.#bufferFor(text, 1)
    this.#native().cut(text, ends)
    return unpackWords(text, ends)
  }

  /** The words of `text`, with their tags and UTF-16 offsets. */
  tag(text: string, options?: TagOptions): Token[] {
    if (options !== undefined) validate('options', TagOptions, options)
    const packed = this.#bufferFor(text, TOKEN_WIDTH)
    this.#native().tag(text, packed)
    return unpackTokens(text, packed)
  }

  /** `tag` for each text, on several threads, with the dictionary as it is at the call. */
  async tagMany(texts: readonly string[], options: TagOptions = {}): Promise<Token[][]> {
    validate('options', TagOptions, options)
    const snapshot = this.#native().snapshot()
    try {
      return await tagInBatches(snapshot, validate('texts', Texts, texts))
    } finally {
      // Left to the collector, the snapshot would make the next edit copy the dictionary.
      snapshot.reset()
    }
  }

  /** Adds lines of `word [frequency] [tag]`. A bad line throws with its number and adds nothing. */
  loadDict(source: string | Uint8Array): void {
    validate('source', DictionarySource, source)
    this.#native().loadDict(typeof source === 'string' ? source : decodeText(source))
  }

  /** Adds a word, or changes the tag or frequency of a known one. */
  addWord(word: string, options: WordOptions = {}): void {
    const { frequency, tag } = validate('options', WordOptions, options)
    this.#native().addWord(validate('word', Text, word), frequency, tag)
  }

  /** Stops a word, built in or added, from coming out whole. */
  removeWord(word: string): void {
    this.#native().removeWord(validate('word', Text, word))
  }

  /** Room for `width` numbers a word, even if every character is one. */
  #bufferFor(text: string, width: number): Uint32Array {
    // The schema only words the error: running it on every sentence would be felt.
    if (typeof text !== 'string') validate('text', Text, text)
    const length = text.length * width
    return length <= SCRATCH_LENGTH ? this.#scratch() : new Uint32Array(length)
  }
}
