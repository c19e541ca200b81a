import * as v from 'valibot'

import { BusinessError, PARAMETER_ERROR, parameterError } from '../../../device/business-error.js'
import { Api } from '../../../device/operation.js'
import { BYTES, UTF_8 } from './arguments.js'
import { type Fault, XmlWriter } from './writer.js'

const MAX_DYNAMIC_BYTES = 100_000
const CODES = {
  overflow: 10200062,
  position: 10200063,
  empty: 10200064,
  unmatched: 10200065,
  encoding: 10200066,
}

const api = new Api('xml')

export class XmlSerializer extends XmlWriter {
  readonly #bytes: Buffer
  #length = 0

  constructor(buffer: ArrayBuffer | DataView, encoding?: string) {
    const [bytes, name] = api.parse('XmlSerializer', [BYTES, UTF_8], [buffer, encoding])
    super(name, '')
    this.#bytes = bytes
  }

  setCDATA(text: string): void {
    this.writeCdata('setCDATA', text)
  }

  protected write(text: string): void {
    if (this.#length + Buffer.byteLength(text) > this.#bytes.length)
      throw parameterError(`The XML does not fit in a buffer of ${this.#bytes.length} bytes.`)
    this.#length += this.#bytes.write(text, this.#length)
  }

  protected codeOf(): number {
    return PARAMETER_ERROR
  }
}

export class XmlDynamicSerializer extends XmlWriter {
  #text = ''
  #length = 0

  constructor(encoding?: string) {
    const [name] = api.parse('XmlDynamicSerializer', [v.nullish(v.string(), 'utf-8')], [encoding])
    if (!v.is(UTF_8, name)) throw new BusinessError(CODES.encoding, 'The encoding must be utf-8.')
    super(name, '\r\n')
  }

  setCdata(text: string): void {
    this.writeCdata('setCdata', text)
  }

  getOutput(): ArrayBuffer {
    return new TextEncoder().encode(this.#text).buffer
  }

  protected write(text: string): void {
    const length = this.#length + Buffer.byteLength(text)
    if (length > MAX_DYNAMIC_BYTES)
      throw new BusinessError(CODES.overflow, `The XML is longer than ${MAX_DYNAMIC_BYTES} bytes.`)
    this.#text += text
    this.#length = length
  }

  protected codeOf(fault: Fault): number {
    return CODES[fault]
  }
}
