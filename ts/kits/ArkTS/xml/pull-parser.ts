import * as v from 'valibot'

import { parameterError } from '../../../device/business-error.js'
import { Api, callable, lenient } from '../../../device/operation.js'
import { decodeText } from '../../../util/decode.js'
import { BYTES, UTF_8 } from './arguments.js'
import { type Attribute, EventType, isBlank, type Token, Tokenizer } from './tokens.js'

export interface ParseInfo {
  getColumnNumber(): number
  getDepth(): number
  getLineNumber(): number
  getName(): string
  getNamespace(): string
  getPrefix(): string
  getText(): string
  isEmptyElementTag(): boolean
  isWhitespace(): boolean
  getAttributeCount(): number
}

export type AttributeWithTagCb = (tagName: string, key: string, value: string) => boolean
type PairCallback = (name: string, value: string) => boolean
export type ParseOptions = v.InferInput<typeof OPTIONS>

interface Event extends Token {
  prefix: string
  namespace: string
}

const api = new Api('XmlPullParser')
const OPTIONS = v.object({
  supportDoctype: lenient(v.boolean()),
  ignoreNameSpace: lenient(v.boolean()),
  tagValueCallbackFunction: lenient(callable<PairCallback>()),
  attributeValueCallbackFunction: lenient(callable<PairCallback>()),
  attributeWithTagCallbackFunction: lenient(callable<AttributeWithTagCb>()),
  tokenValueCallbackFunction: lenient(callable<(type: EventType, info: ParseInfo) => boolean>()),
})

const CONTENT = new Set([EventType.TEXT, EventType.CDSECT, EventType.ENTITY_REFERENCE])

const localName = (name: string) => name.slice(name.indexOf(':') + 1)
const isNamespace = ([name]: Attribute) => name === 'xmlns' || name.startsWith('xmlns:')

/** `scopes` has the declarations of each open element, by their attributes' names. */
function resolve(token: Token, scopes: Map<string, string>[]): Event {
  if (token.type !== EventType.START_TAG && token.type !== EventType.END_TAG)
    return { ...token, prefix: '', namespace: '' }
  if (token.type === EventType.START_TAG)
    scopes[token.depth - 1] = new Map(token.attributes.filter(isNamespace))
  scopes.length = token.depth
  const prefix = token.name.slice(0, Math.max(0, token.name.indexOf(':')))
  const key = prefix === '' ? 'xmlns' : `xmlns:${prefix}`
  return {
    ...token,
    prefix,
    name: localName(token.name),
    namespace: scopes.findLast((scope) => scope.has(key))?.get(key) ?? '',
    attributes: token.attributes
      .filter((each) => !isNamespace(each))
      .map(([name, value]) => [localName(name), value]),
  }
}

/** Counts lines, and columns in bytes, as it moves forward through a text. */
class Place {
  line = 1
  column = 1
  #at = 0

  constructor(private readonly source: string) {}

  moveTo(index: number): void {
    const lines = this.source.slice(this.#at, index).split('\n')
    this.line += lines.length - 1
    this.column = (lines.length > 1 ? 1 : this.column) + Buffer.byteLength(lines.at(-1) ?? '')
    this.#at = index
  }
}

function infoOf(event: Event, { line, column }: Place): ParseInfo {
  return {
    getColumnNumber: () => column,
    getLineNumber: () => line,
    getDepth: () => event.depth,
    getName: () => event.name,
    getNamespace: () => event.namespace,
    getPrefix: () => event.prefix,
    getText: () => event.text,
    getAttributeCount: () => event.attributes.length,
    isEmptyElementTag: () => event.isEmptyElement,
    // On the platform it holds for markup too, unless an attribute has a value.
    isWhitespace: () =>
      event.type !== EventType.TEXT && event.attributes.every(([, value]) => isBlank(value)),
  }
}

/** Whether the callbacks want more. */
function report(event: Event, place: Place, options: v.InferOutput<typeof OPTIONS>): boolean {
  const {
    tagValueCallbackFunction: onTag,
    tokenValueCallbackFunction: onToken,
    attributeWithTagCallbackFunction: onTagAttribute,
    attributeValueCallbackFunction: onAttribute,
  } = options
  const { type, name, text, attributes } = event
  if (onTag?.(name, text) === false && type === EventType.START_TAG) return false
  if (onToken && !onToken(type, infoOf(event, place))) return false
  if (onTagAttribute && !attributes.every((each) => onTagAttribute(name, ...each))) return false
  // This one can skip only the rest of its element's attributes.
  if (onAttribute) attributes.every((each) => onAttribute(...each))
  return true
}

export class XmlPullParser {
  readonly #source: string

  constructor(buffer: ArrayBuffer | DataView, encoding?: string) {
    const [bytes] = api.parse('constructor', [BYTES, UTF_8], [buffer, encoding])
    // A serializer leaves the end of its buffer empty.
    const [source = ''] = textOf(bytes.subarray(0, usedLength(bytes))).split('\0', 1)
    this.#source = source
  }

  /** As `parseXml`, but it spells the line ends of CDATA as `\r` and `\n`. */
  parse(options: ParseOptions): void {
    const spell = (cdata: string) => cdata.replaceAll('\r', '\\r').replaceAll('\n', '\\n')
    this.#run(this.#source.replace(/<!\[CDATA\[.*?(?:\]\]>|$)/gs, spell), options)
  }

  parseXml(options: ParseOptions): void {
    this.#run(this.#source, options)
  }

  #run(source: string, given: ParseOptions): void {
    const [options] = api.parse('parseXml', [OPTIONS], [given])
    const place = new Place(source)
    const scopes: Map<string, string>[] = []
    const tokenizer = new Tokenizer(source, parameterError)
    for (const token of tokenizer.tokens()) {
      if (token.depth === 0 && CONTENT.has(token.type))
        tokenizer.fail('There is text outside the root element')
      if (token.type === EventType.DOCDECL && !options.supportDoctype) continue
      place.moveTo(token.end)
      const event = options.ignoreNameSpace
        ? { ...token, prefix: '', namespace: '' }
        : resolve(token, scopes)
      if (!report(event, place, options)) return
    }
  }
}

function textOf(bytes: Buffer): string {
  try {
    return decodeText(bytes)
  } catch (error) {
    throw parameterError(`The XML cannot be read: ${(error as Error).message}.`)
  }
}

/** Without the zeros at the end, but for one that completes a character of UTF-16. */
function usedLength(bytes: Buffer): number {
  const length = bytes.findLastIndex((byte) => byte !== 0) + 1
  return bytes.subarray(0, Math.min(length, 4)).includes(0) ? length + (length % 2) : length
}
