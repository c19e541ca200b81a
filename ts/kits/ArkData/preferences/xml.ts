// The platform's file format for preferences.

import { parseXml, XmlElement } from '@rgrove/parse-xml'

import { decodeText } from '../../../util/decode.js'
import { escapeXml, NOT_IN_XML } from '../../../util/xml.js'

const FORMAT = 1
const WORD_BYTES = 8
const WORD_DIGITS = 2 * WORD_BYTES

export type ValueType = number | string | boolean | bigint | Uint8Array | object

const hasOnly = (items: unknown[], type: string) => items.every((item) => typeof item === type)
const numberText = (value: number) => (Object.is(value, -0) ? '-0' : String(value))
const scalar = (tag: string, value: string, attributes = '') =>
  `<${tag}${attributes} value="${value}"/>`
const fitsXml = (text: string) => text.search(NOT_IN_XML) === -1

/** Text that XML cannot hold is written as JSON, and marked. The platform cannot store such text. */
function written(text: string, mark: string): [text: string, attribute: string] {
  if (fitsXml(text)) return [escapeXml(text), '']
  const json = JSON.stringify(text).replace(
    NOT_IN_XML,
    (character) => `\\u${character.charCodeAt(0).toString(16)}`,
  )
  return [escapeXml(json), ` ${mark}="true"`]
}

function textElement(tag: string, text: string, attributes = ''): string {
  const [content, mark] = written(text, 'escaped')
  return `<${tag}${attributes}${mark}>${content}</${tag}>`
}

/** Its 64-bit words, lowest first, and then its sign. */
function wordsOf(value: bigint): bigint[] {
  // By way of hexadecimal, as shifting copies the whole number for each word.
  const hex = (value < 0n ? -value : value).toString(16)
  const words: bigint[] = []
  for (let end = hex.length; end > 0; end -= WORD_DIGITS)
    words.push(BigInt(`0x${hex.slice(Math.max(end - WORD_DIGITS, 0), end)}`))
  return [...words, value < 0n ? 1n : 0n]
}

function toElement(value: ValueType, attributes = ''): string {
  const list = (tag: string, items: string[]) => `<${tag}${attributes}>${items.join('')}</${tag}>`
  if (typeof value === 'string') return textElement('string', value, attributes)
  if (typeof value === 'number') return scalar('double', numberText(value), attributes)
  if (typeof value === 'boolean') return scalar('bool', String(value), attributes)
  if (typeof value === 'bigint')
    return list(
      'BigInt',
      wordsOf(value).map((word) => scalar('uint64_t', String(word))),
    )
  if (value instanceof Uint8Array)
    return textElement('uint8Array', Buffer.from(value).toString('base64'), attributes)
  const tag =
    Array.isArray(value) &&
    Object.entries({ number: 'doubleArray', string: 'stringArray', boolean: 'boolArray' }).find(
      ([type]) => hasOnly(value, type),
    )?.[1]
  return tag
    ? list(
        tag,
        (value as ValueType[]).map((item) => toElement(item)),
      )
    : textElement('object', JSON.stringify(value), attributes)
}

export function toXml(values: ReadonlyMap<string, ValueType>): string {
  const lines = [...values].map(([key, value]) => {
    const [name, mark] = written(key, 'escapedKey')
    return `  ${toElement(value, ` key="${name}"${mark}`)}\n`
  })
  return `<?xml version="1.0" encoding="UTF-8"?>\n<preferences version="${FORMAT}.0">\n${lines.join('')}</preferences>\n`
}

const childrenOf = (element: XmlElement) =>
  element.children.filter((child) => child instanceof XmlElement)

function parseNumber(text: string): number {
  const value = Number(text.replace(/inf$/, 'Infinity'))
  if (text.trim() === '' || (Number.isNaN(value) && !/^-?nan$/i.test(text)))
    throw new Error(`"${text}" is not a number`)
  return value
}

function fromElement(element: XmlElement): ValueType {
  const { name, attributes } = element
  const raw = attributes.value ?? element.text
  const text = attributes.escaped ? String(JSON.parse(raw)) : raw
  if (name === 'string') return text
  if (['int', 'long', 'float', 'double', 'uint64_t'].includes(name)) return parseNumber(text)
  if (name === 'bool') return text === 'true' || text === '1'
  if (name === 'uint8Array') return new Uint8Array(Buffer.from(text, 'base64'))
  if (name === 'object') return JSON.parse(text) as object
  if (name.endsWith('Array')) return childrenOf(element).map(fromElement)
  if (name !== 'BigInt') throw new Error(`<${name}> is not a kind of value`)
  const [sign, ...words] = childrenOf(element)
    .map((word) => BigInt(word.attributes.value ?? word.text))
    .reverse()
  const bytes = Buffer.alloc(words.length * WORD_BYTES)
  words.forEach((word, at) => bytes.writeBigUInt64BE(word, at * WORD_BYTES))
  const magnitude = BigInt(`0x0${bytes.toString('hex')}`)
  return sign ? -magnitude : magnitude
}

/** Throws, with the reason, unless all of the file can be read. */
export function fromXml(bytes: Uint8Array): Map<string, ValueType> {
  const { root } = parseXml(decodeText(bytes))
  if (root?.name !== 'preferences') throw new Error('its root is not <preferences>')
  const version = parseFloat(root.attributes.version ?? '1')
  if (Math.trunc(version) > FORMAT)
    throw new Error(
      `it has format ${version}, and this ohkits reads up to ${FORMAT}. Upgrade ohkits`,
    )
  return new Map(
    childrenOf(root).map((element) => {
      const { key, escapedKey } = element.attributes
      if (key === undefined) throw new Error(`a <${element.name}> has no key`)
      return [escapedKey ? String(JSON.parse(key)) : key, fromElement(element)]
    }),
  )
}
