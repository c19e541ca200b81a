// The platform reports what XML libraries drop or refuse: entity references, byte columns,
// attributes without values, and the events that come before a fault.

import type { BusinessError } from '../../../device/business-error.js'
import { Entities } from './entities.js'

export enum EventType {
  START_DOCUMENT,
  END_DOCUMENT,
  START_TAG,
  END_TAG,
  TEXT,
  CDSECT,
  COMMENT,
  DOCDECL,
  INSTRUCTION,
  ENTITY_REFERENCE,
  WHITESPACE,
}

export type Attribute = [name: string, value: string]

export interface Token {
  type: EventType
  /** With its prefix. */
  name: string
  text: string
  attributes: Attribute[]
  isEmptyElement: boolean
  /** The elements that are open, with the one that the token starts or ends. */
  depth: number
  /** The index after the token. */
  end: number
}

type Found = Pick<Token, 'type'> & Partial<Token>

const MAX_DEPTH = 1000

export const NAME = /[\p{L}_:][\p{L}\p{N}\p{M}_:.·-]*/uy
const SPACE = /[ \t\r\n]*/y
const DECLARATION = /<\?xml(?=[\s?])/iy
const QUOTED = /"[^"<]*"|'[^'<]*'/y
const REFERENCE = /&[^\s&;<]*;/y
const TEXT = /[^<]+/y
const DOCTYPE_PIECE =
  /[^"'<>[\]]+|"[^"]*"|'[^']*'|<!--.*?-->|<\?.*?\?>|<!(?!--)(?:[^"'<>]|"[^"]*"|'[^']*')*>|[[\]]/sy

export const isBlank = (text: string): boolean => /^[ \t-\r]*$/.test(text)

export class Tokenizer {
  /** The attributes of `<?xml … ?>`, once that is read. */
  declaration: Attribute[] | undefined
  readonly #entities = new Entities((reason) => this.fail(reason))
  readonly #open: string[] = []
  #at = 0

  constructor(
    private readonly source: string,
    private readonly error: (message: string) => BusinessError,
  ) {}

  *tokens(): Generator<Token> {
    yield this.#token({ type: EventType.START_DOCUMENT })
    while (this.#at < this.source.length) {
      if (this.#match(DECLARATION)) {
        this.declaration = this.#attributes()
        this.#expect('?>')
        continue
      }
      const token = this.#token(this.#next())
      yield token
      if (token.isEmptyElement) yield this.#token({ type: EventType.END_TAG, name: token.name })
      if (token.isEmptyElement || token.type === EventType.END_TAG) this.#open.pop()
    }
    yield this.#token({ type: EventType.END_DOCUMENT })
  }

  fail(reason: string): never {
    const line = this.source.slice(0, this.#at).split('\n').length
    throw this.error(`${reason}, in line ${line} of the XML.`)
  }

  #token(found: Found): Token {
    const place = { depth: this.#open.length, end: this.#at }
    return { name: '', text: '', attributes: [], isEmptyElement: false, ...place, ...found }
  }

  #next(): Found {
    if (this.#skip('</')) return this.#endTag()
    if (this.#skip('<?')) return { type: EventType.INSTRUCTION, text: this.#until('?>') }
    if (this.#skip('<!--')) return { type: EventType.COMMENT, text: this.#until('-->') }
    if (this.#skip('<!DOCTYPE')) return this.#doctype()
    if (this.#skip('<![CDATA[')) return { type: EventType.CDSECT, text: this.#until(']]>') }
    if (this.#skip('<')) return this.#startTag()
    const reference = this.#match(REFERENCE)
    if (reference === '') return this.#text()
    const text = this.#entities.expand(reference)
    return { type: EventType.ENTITY_REFERENCE, name: reference.slice(1), text }
  }

  #text(): Found {
    const written = this.#match(TEXT).replace(/\r\n?/g, '\n')
    if (isBlank(written)) return { type: EventType.WHITESPACE, text: written }
    if (written.includes(']]>')) this.fail("']]>' is outside a CDATA section")
    return { type: EventType.TEXT, text: this.#entities.expand(written) }
  }

  #startTag(): Found {
    const name = this.#name()
    const attributes = this.#attributes()
    const isEmptyElement = this.#skip('/')
    this.#expect('>')
    if (this.#open.push(name) > MAX_DEPTH) this.fail(`Elements nest more than ${MAX_DEPTH} deep`)
    return { type: EventType.START_TAG, name, attributes, isEmptyElement }
  }

  #endTag(): Found {
    const name = this.#name()
    this.#expect('>')
    if (name !== this.#open.at(-1)) this.fail(`</${name}> does not end the open element`)
    return { type: EventType.END_TAG, name }
  }

  #attributes(): Attribute[] {
    const attributes: Attribute[] = []
    for (;;) {
      this.#match(SPACE)
      const name = this.#match(NAME)
      if (name === '') return attributes
      this.#match(SPACE)
      attributes.push([name, this.#skip('=') ? this.#value() : name])
    }
  }

  #value(): string {
    this.#match(SPACE)
    const quoted = this.#match(QUOTED) || this.fail("Expected a value in quotes, without '<'")
    return this.#entities.expand(quoted.slice(1, -1).replace(/\r\n?|\n/g, ' '))
  }

  #doctype(): Found {
    const start = this.#at
    for (let piece = this.#match(DOCTYPE_PIECE); piece !== ''; piece = this.#match(DOCTYPE_PIECE))
      this.#entities.declare(piece)
    const text = this.source.slice(start, this.#at)
    this.#expect('>')
    return { type: EventType.DOCDECL, text }
  }

  #name(): string {
    return this.#match(NAME) || this.fail('Expected a name')
  }

  #match(pattern: RegExp): string {
    pattern.lastIndex = this.#at
    const found = pattern.exec(this.source)?.[0] ?? ''
    this.#at += found.length
    return found
  }

  #skip(text: string): boolean {
    const isThere = this.source.startsWith(text, this.#at)
    if (isThere) this.#at += text.length
    return isThere
  }

  #expect(text: string): void {
    this.#match(SPACE)
    if (!this.#skip(text)) this.fail(`Expected '${text}'`)
  }

  #until(closing: string): string {
    const end = this.source.indexOf(closing, this.#at)
    if (end < 0) this.fail(`Expected '${closing}'`)
    const text = this.source.slice(this.#at, end)
    this.#at = end + closing.length
    return text
  }
}
