import type { PasteData } from './data.js'

export enum Pattern {
  URL,
  NUMBER,
  EMAIL_ADDRESS,
}

const SHAPES = {
  [Pattern.URL]: /[a-z\d]:\/\/\S/i,
  [Pattern.NUMBER]: /\d/,
  [Pattern.EMAIL_ADDRESS]: /[\w.%+-]@[a-z\d-]+(\.[a-z\d-]+)*\.[a-z]{2}/i,
}

export function hasPattern(data: PasteData, pattern: Pattern): boolean {
  return data.records.some(({ plainText = '', htmlText = '' }) =>
    SHAPES[pattern].test(`${plainText}\n${htmlText.replace(/<[^<>]*>/g, '')}`),
  )
}
