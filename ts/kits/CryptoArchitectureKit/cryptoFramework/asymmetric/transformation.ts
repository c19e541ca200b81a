import { type HashName, isHashName } from '../hashes.js'
import { familyNamed } from '../keys/generators.js'
import type { Family } from '../keys/material.js'

const OPTIONS = [
  'NoPadding',
  'PKCS1',
  'PKCS1_OAEP',
  'PSS',
  'NoHash',
  'OnlySign',
  'Recover',
  'C1C3C2',
] as const

/** The parts of a name such as `RSA2048|PSS|SHA256|MGF1_SHA256`. */
export interface Transformation {
  family: Family['name']
  hash?: HashName
  maskHash?: HashName
  options: Set<(typeof OPTIONS)[number]>
}

/** Undefined if a word is unknown, or none names an algorithm. */
export function readTransformation(name: string): Transformation | undefined {
  const parts: Omit<Transformation, 'family'> = { options: new Set() }
  let family: Family | undefined
  for (const word of name.split('|').filter(Boolean)) {
    const option = OPTIONS.find((each) => each === word)
    const maskHash = word.replace(/^MGF1_/, '')
    if (option) parts.options.add(option)
    else if (isHashName(word)) parts.hash = word
    else if (isHashName(maskHash)) parts.maskHash = maskHash
    else if (familyNamed(word)) family = familyNamed(word)
    else return undefined
  }
  return family && { family: family.name, ...parts }
}
