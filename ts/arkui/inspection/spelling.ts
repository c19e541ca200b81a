// How the platform's inspector spells each kind of value. Each gives undefined for what it cannot tell.

import { isResource } from '../../device/resources.js'
import { GLOBALS, lookUp } from '../../sdk/catalogue.js'
import { ENGINE_VALUES } from '../globals/engine-enums.js'
import type { UiNode } from '../tree/node.js'
import { textOf } from '../tree/text.js'

export type Spelling = (value: unknown, node: UiNode) => string | number | boolean | undefined

const OPAQUE = 0xff000000
const LENGTH = /^(-?(?:\d+(?:\.\d*)?|\.\d+))(vp|fp|px|lpx|%)?$/
const HEX_COLOR = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i
const RGB_COLOR = /^rgba?\((\d{1,3}),(\d{1,3}),(\d{1,3})(?:,(\d*\.?\d+))?\)$/i

/** By `LengthUnit`. */
const UNITS = ['px', 'vp', 'fp', '%', 'lpx']
const EDGES = ['top', 'right', 'bottom', 'left']

/** What a resource, a `LengthMetrics` or a `ColorMetrics` stands for. */
function resolved(given: unknown, node: UiNode): unknown {
  if (isResource(given)) return textOf(node.process, given)
  const { value, unit, color } = Object(given) as Record<string, unknown>
  if (typeof value !== 'number' || typeof unit !== 'number') return color ?? given
  return `${UNITS[unit] === '%' ? value * 100 : value}${UNITS[unit]}`
}

export const text: Spelling = (value, node) => textOf(node.process, value)

export const flag: Spelling = (value) => (typeof value === 'boolean' ? value : undefined)

export const number: Spelling = (value) => (Number.isFinite(value) ? Number(value) : undefined)

/** For the numbers and flags that the platform gives as strings. */
export const quoted =
  (spell: Spelling): Spelling =>
  (value, node) =>
    spell(value, node)?.toString()

/** A length that cannot be negative, such as `100.00vp`. A bare number is in `unit`. */
export const size =
  (unit: 'vp' | 'fp'): Spelling =>
  (value, node) => {
    const given = resolved(value, node)
    if (typeof given !== 'string' && typeof given !== 'number') return undefined
    const match = LENGTH.exec(String(given).trim())
    if (!match || Number(match[1]) < 0) return undefined
    return Number(match[1]).toFixed(2) + (match[2] ?? unit)
  }

/** One length if the four edges agree, and otherwise JSON. */
export const edges: Spelling = (value, node) => {
  const given = Object(value) as Record<string, unknown>
  if ('start' in given || 'end' in given) return undefined
  if (!EDGES.some((edge) => edge in given)) return size('vp')(value, node)
  const lengths = EDGES.map((edge) => size('vp')(given[edge] ?? 0, node))
  if (lengths.includes(undefined)) return undefined
  if (new Set(lengths).size === 1) return lengths[0]
  return JSON.stringify(Object.fromEntries(EDGES.map((edge, at) => [edge, lengths[at]])))
}

function argbOf(value: unknown): number | undefined {
  if (typeof value === 'number' && Number.isInteger(value))
    return value >>> 24 === 0 ? value | OPAQUE : value
  if (typeof value !== 'string') return undefined
  const compact = value.replaceAll(' ', '')
  const hex = HEX_COLOR.exec(compact)?.[1]
  if (hex) return parseInt((hex.length > 4 ? hex : hex.replace(/./g, '$&$&')).padStart(8, 'F'), 16)
  const rgb = RGB_COLOR.exec(compact)
  if (!rgb) return undefined
  const channels = [Math.trunc(Number(rgb[4] ?? 1) * 255), ...rgb.slice(1, 4).map(Number)]
  if (channels.some((channel) => channel > 255)) return undefined
  return channels.reduce((argb, channel) => argb * 256 + channel)
}

/** `#AARRGGBB` */
export const color: Spelling = (value, node) => {
  const argb = argbOf(resolved(value, node))
  if (argb === undefined) return undefined
  return `#${(argb >>> 0).toString(16).toUpperCase().padStart(8, '0')}`
}

/** A member of a global enum, such as `Visibility.Hidden`. */
export const member =
  (name: string): Spelling =>
  (value) => {
    const declaration = lookUp(`${GLOBALS}#${name}`)?.declaration
    if (declaration?.kind !== 'enum') throw new Error(`ArkUI has no enum ${name}.`)
    const values = { ...declaration.values, ...ENGINE_VALUES[name] }
    const key = Object.keys(values).find((each) => values[each] === value)
    return key && `${name}.${key}`
  }

export const fontWeight: Spelling = (value, node) => {
  const weight = textOf(node.process, value)
  return /^[1-9]00$/.test(weight) ? weight : member('FontWeight')(weight, node)
}
