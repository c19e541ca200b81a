// A type that nobody declared has an id that spells out what is known of it, in base 32.
import type { TypeRow } from './presets.js'

const PREFIX = 'flex.z'
const DIGITS = 'abcdefghijklmnopqrstuvwxyz234567'

export enum Field {
  PARENT,
  MIME_TYPE,
  EXTENSION,
}

export function flexibleId(field: Field, value: string, parent?: string): string {
  const text = `?${parent ? `${Field.PARENT}=${parent}` : ''}:${field}=${value}`
  const bits = [...Buffer.from(text)].map((byte) => byte.toString(2).padStart(8, '0')).join('')
  const groups = bits.match(/.{1,5}/g) ?? []
  return PREFIX + groups.map((group) => DIGITS[parseInt(group.padEnd(5, '0'), 2)]).join('')
}

export function parseFlexibleId(id: string): TypeRow | undefined {
  if (!id.startsWith(PREFIX)) return undefined
  const digits = Array.from(id.slice(PREFIX.length), (digit) => DIGITS.indexOf(digit))
  if (digits.includes(-1)) return undefined
  const bits = digits.map((digit) => digit.toString(2).padStart(5, '0')).join('')
  const text = Buffer.from((bits.match(/.{8}/g) ?? []).map((byte) => parseInt(byte, 2))).toString()
  if (!text.startsWith('?')) return undefined
  const pairs = text.slice(1).split(':')
  const valuesOf = (field: Field) =>
    pairs.filter((pair) => pair.startsWith(`${field}=`)).map((pair) => pair.slice(2))
  return [id, valuesOf(Field.PARENT), valuesOf(Field.EXTENSION), valuesOf(Field.MIME_TYPE)]
}
