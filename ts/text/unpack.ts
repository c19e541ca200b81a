// The addon returns offsets and tag numbers, because objects cost far less to build here.
// A text's numbers stop with the word that reaches its end.

import { type Tag, TAGS } from './tags.js'

/** A word and its part of speech. `text.slice(start, end)` is the word. */
export interface Token {
  word: string
  tag: Tag
  start: number
  end: number
}

/** A token is packed as its end, then its tag. */
export const TOKEN_WIDTH = 2

export function unpackWords(text: string, ends: Uint32Array): string[] {
  const words: string[] = []
  for (let start = 0, index = 0; start < text.length; index++) {
    const end = ends[index] as number
    words.push(text.substring(start, end))
    start = end
  }
  return words
}

export function unpackTokens(text: string, packed: Uint32Array, from = 0): Token[] {
  const tokens: Token[] = []
  for (let start = 0, index = from; start < text.length; index += TOKEN_WIDTH) {
    const end = packed[index] as number
    const tag = TAGS[packed[index + 1] as number] as Tag
    tokens.push({ word: text.substring(start, end), tag, start, end })
    start = end
  }
  return tokens
}
