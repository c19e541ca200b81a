import { createRequire } from 'node:module'

import type Iconv from 'iconv-lite'

import { parameterError } from '../../../device/business-error.js'
import { lazy } from '../../../util/lazy.js'
import { checkBytes, checkType } from './arguments.js'

export interface EncodeIntoUint8ArrayInfo {
  read: number
  written: number
}

type Encode = (text: string) => Uint8Array

const iconv = lazy(() => createRequire(import.meta.url)('iconv-lite') as typeof Iconv)
const UTF_8 = /^utf-?8$/i

function encoderOf(encoding: string): Encode {
  if (UTF_8.test(encoding)) return (text) => Buffer.from(text)
  if (iconv().encodingExists(encoding))
    return (text) => iconv().encode(text, encoding, { addBOM: false })
  throw parameterError(`${String(encoding)} is not an encoding that can be written.`)
}

export class TextEncoder {
  readonly encoding: string
  readonly #encode: Encode

  constructor(encoding?: string) {
    this.encoding = encoding ?? 'utf-8'
    checkType(this.encoding, 'string')
    this.#encode = encoderOf(this.encoding)
  }

  static create(encoding?: string): TextEncoder {
    return new TextEncoder(encoding)
  }

  encode(text?: string): Uint8Array {
    checkType(text ?? '', 'string')
    return new Uint8Array(this.#encode(text ?? ''))
  }

  encodeInto(text?: string): Uint8Array
  encodeInto(text: string, into: Uint8Array): EncodeIntoUint8ArrayInfo
  encodeInto(text?: string, into?: Uint8Array): Uint8Array | EncodeIntoUint8ArrayInfo {
    return into ? this.encodeIntoUint8Array(text ?? '', into) : this.encode(text)
  }

  /** Writes as many whole characters as fit. */
  encodeIntoUint8Array(text: string, into: Uint8Array): EncodeIntoUint8ArrayInfo {
    checkType(text, 'string')
    checkBytes(into)
    if (UTF_8.test(this.encoding)) return new globalThis.TextEncoder().encodeInto(text, into)
    const progress = { read: 0, written: 0 }
    for (const character of text) {
      const bytes = this.#encode(character)
      if (progress.written + bytes.length > into.length) break
      into.set(bytes, progress.written)
      progress.read += character.length
      progress.written += bytes.length
    }
    return progress
  }
}
