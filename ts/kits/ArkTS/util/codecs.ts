import { notSupported, parameterError } from '../../../device/business-error.js'

const MIME_LINE = /.{1,76}/g
const HALF_A_PAIR = /[\ud800-\udbff]$/

export class TextEncoder {
  readonly encoding: string

  constructor(encoding = 'utf-8') {
    this.encoding = encoding.toLowerCase()
    if (!/^utf-?(8|16[lb]e)$/.test(this.encoding))
      throw notSupported(`ohkits cannot encode ${encoding}.`)
  }

  static create(encoding?: string): TextEncoder {
    return new TextEncoder(encoding)
  }

  encodeInto(text = ''): Uint8Array {
    const bytes = Buffer.from(text, this.encoding.endsWith('8') ? 'utf8' : 'utf16le')
    return new Uint8Array(this.encoding.endsWith('be') ? bytes.swap16() : bytes)
  }

  encode(text?: string): Uint8Array {
    return this.encodeInto(text)
  }

  encodeIntoUint8Array(text: string, into: Uint8Array): { read: number; written: number } {
    if (this.encoding.endsWith('8')) return new globalThis.TextEncoder().encodeInto(text, into)
    const fitting = text.slice(0, Math.floor(into.length / 2)).replace(HALF_A_PAIR, '')
    into.set(this.encodeInto(fitting))
    return { read: fitting.length, written: fitting.length * 2 }
  }
}

export class TextDecoder {
  readonly encoding: string
  readonly fatal: boolean
  readonly ignoreBOM: boolean
  readonly #decoder: InstanceType<typeof globalThis.TextDecoder>

  /** On the platform `ignoreBOM` drops the mark, which is the reverse of the web's meaning. */
  constructor(encoding = 'utf-8', { fatal = false, ignoreBOM = false } = {}) {
    try {
      this.#decoder = new globalThis.TextDecoder(encoding, { fatal, ignoreBOM: !ignoreBOM })
    } catch {
      throw parameterError(`${encoding} is not an encoding.`)
    }
    this.encoding = encoding
    this.fatal = fatal
    this.ignoreBOM = ignoreBOM
  }

  static create(
    encoding?: string,
    options?: { fatal?: boolean; ignoreBOM?: boolean },
  ): TextDecoder {
    return new TextDecoder(encoding, options)
  }

  decodeToString(bytes: Uint8Array, options?: { stream?: boolean }): string {
    if (!ArrayBuffer.isView(bytes)) throw parameterError('The input must be a Uint8Array.')
    return this.#decoder.decode(bytes, options)
  }

  decodeWithStream = this.decodeToString.bind(this)
  decode = this.decodeWithStream
}

export enum Type {
  BASIC,
  MIME,
  BASIC_URL_SAFE,
  MIME_URL_SAFE,
}

export class Base64Helper {
  encodeToStringSync(bytes: Uint8Array, type = Type.BASIC): string {
    if (!ArrayBuffer.isView(bytes)) throw parameterError('The input must be a Uint8Array.')
    const text = Buffer.from(bytes).toString(type >= Type.BASIC_URL_SAFE ? 'base64url' : 'base64')
    return type === Type.MIME || type === Type.MIME_URL_SAFE
      ? text.replace(MIME_LINE, '$&\r\n')
      : text
  }

  encodeSync(bytes: Uint8Array, type?: Type): Uint8Array {
    return new Uint8Array(Buffer.from(this.encodeToStringSync(bytes, type)))
  }

  decodeSync(encoded: Uint8Array | string, _type?: Type): Uint8Array {
    return new Uint8Array(
      Buffer.from(
        typeof encoded === 'string' ? encoded : Buffer.from(encoded).toString(),
        'base64',
      ),
    )
  }

  encodeToString = async (bytes: Uint8Array, type?: Type): Promise<string> =>
    Promise.resolve(this.encodeToStringSync(bytes, type))
  encode = async (bytes: Uint8Array, type?: Type): Promise<Uint8Array> =>
    Promise.resolve(this.encodeSync(bytes, type))
  decode = async (encoded: Uint8Array | string, type?: Type): Promise<Uint8Array> =>
    Promise.resolve(this.decodeSync(encoded, type))
}
