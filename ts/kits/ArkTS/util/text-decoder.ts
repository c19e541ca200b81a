import { parameterError } from '../../../device/business-error.js'
import { checkBytes, checkType } from './arguments.js'

export interface TextDecoderOptions {
  fatal?: boolean
  ignoreBOM?: boolean
}

export interface DecodeToStringOptions {
  stream?: boolean
}

const BYTE_ORDER_MARK = /^\ufeff/

export class TextDecoder {
  readonly encoding: string
  readonly fatal: boolean
  /** Whether `decodeToString` drops the mark, which is the reverse of the web's meaning. */
  readonly ignoreBOM: boolean
  readonly #decoder: InstanceType<typeof globalThis.TextDecoder>
  #isMidText = false

  constructor(encoding?: string, options?: TextDecoderOptions) {
    this.encoding = encoding ?? 'utf-8'
    this.fatal = Boolean(options?.fatal)
    this.ignoreBOM = Boolean(options?.ignoreBOM)
    checkType(this.encoding, 'string')
    try {
      this.#decoder = new globalThis.TextDecoder(this.encoding, {
        fatal: this.fatal,
        ignoreBOM: true,
      })
    } catch {
      throw parameterError(`${this.encoding} is not an encoding.`)
    }
  }

  static create(encoding?: string, options?: TextDecoderOptions): TextDecoder {
    return new TextDecoder(encoding, options)
  }

  decodeToString(bytes: Uint8Array, options?: DecodeToStringOptions): string {
    const dropsMark = this.ignoreBOM && !this.#isMidText
    const text = this.#decode(bytes, options)
    return dropsMark ? text.replace(BYTE_ORDER_MARK, '') : text
  }

  /** The older forms always keep the mark. */
  decodeWithStream = this.#decode.bind(this)
  decode = this.decodeWithStream

  #decode(bytes: Uint8Array, options?: DecodeToStringOptions): string {
    checkBytes(bytes)
    const stream = Boolean(options?.stream)
    try {
      const text = this.#decoder.decode(bytes, { stream })
      this.#isMidText = stream && (this.#isMidText || text !== '')
      return text
    } catch {
      throw parameterError(`The input is not valid ${this.encoding}.`)
    }
  }
}

/** Decodes pieces of a stream, holding back a character until all of it has come. */
export class StringDecoder {
  readonly #decoder: TextDecoder

  constructor(encoding?: string) {
    this.#decoder = new TextDecoder(encoding)
  }

  write(chunk: string | Uint8Array): string {
    return typeof chunk === 'string' ? chunk : this.#decoder.decodeToString(chunk, { stream: true })
  }

  end(chunk?: string | Uint8Array): string {
    return this.write(chunk ?? '') + this.#decoder.decodeToString(new Uint8Array())
  }
}
