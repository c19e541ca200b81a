// The language of media queries, as in `screen and (600vp <= width < 840vp), (dark-mode: true)`.

import { DPI_PER_DENSITY } from '../../device/model.js'

/** What a condition can ask about. Lengths are in pixels. */
export interface Media {
  width: number
  height: number
  deviceWidth: number
  deviceHeight: number
  density: number
  deviceType: string
  isDark: boolean
}

type Test = (media: Media) => boolean
type Measure = (media: Media) => number

const CM_PER_INCH = 2.54

const MEASURES = new Map<string, Measure>([
  ['width', ({ width }) => width],
  ['height', ({ height }) => height],
  ['device-width', ({ deviceWidth }) => deviceWidth],
  ['device-height', ({ deviceHeight }) => deviceHeight],
  ['aspect-ratio', ({ width, height }) => width / height],
  ['resolution', ({ density }) => density],
])

/** The words that each of the other features answers to. */
const KEYWORDS = new Map<string, (media: Media) => string[]>([
  ['orientation', ({ width, height }) => [width > height ? 'landscape' : 'portrait']],
  ['dark-mode', ({ isDark }) => [String(isDark)]],
  ['round-screen', ({ deviceType }) => [String(deviceType === 'wearable')]],
  [
    'device-type',
    ({ deviceType }) => (deviceType === 'phone' ? ['phone', 'default'] : [deviceType]),
  ],
])

const UNITS = new Map<string, Measure>([
  ['', () => 1],
  ['px', () => 1],
  ['vp', ({ density }) => density],
  ['dppx', () => 1],
  ['dpi', () => 1 / DPI_PER_DENSITY],
  ['dpcm', () => CM_PER_INCH / DPI_PER_DENSITY],
])

const COMPARISONS = new Map<string, (left: number, right: number) => boolean>([
  ['<', (left, right) => left < right],
  ['<=', (left, right) => left <= right],
  ['>', (left, right) => left > right],
  ['>=', (left, right) => left >= right],
  ['=', (left, right) => left === right],
])

const isDefined = <T>(value: T | undefined): value is T => value !== undefined

/** A feature, or a number with its unit, or a ratio. */
function parseMeasure(text: string): Measure | undefined {
  const [, amount, divisor = 1, unit = ''] =
    /^(\d+(?:\.\d+)?)(?: ?\/ ?(\d+))?([a-z]*)$/.exec(text) ?? []
  if (amount === undefined) return MEASURES.get(text)
  const scale = UNITS.get(unit)
  return scale && ((media) => (Number(amount) / Number(divisor)) * scale(media))
}

/** One comparison or two, as in `320vp <= width < 600vp`. */
function parseRange(text: string): Test | undefined {
  const parts = text.split(/([<>]=?|=)/).map((part) => part.trim())
  const measures = parts.filter((_, at) => at % 2 === 0).map(parseMeasure)
  const comparisons = parts.flatMap((part) => COMPARISONS.get(part) ?? [])
  if (![1, 2].includes(comparisons.length) || !measures.every(isDefined)) return undefined
  if (parts.filter((part) => MEASURES.has(part)).length !== 1) return undefined
  return (media) =>
    comparisons.every((holds, at) => holds(measures[at]!(media), measures[at + 1]!(media)))
}

function parseFeature(text: string): Test | undefined {
  const [, bound, name, value = ''] = /^(min-|max-)?([a-z-]+) ?: ?([^<>=]+)$/.exec(text) ?? []
  if (name === undefined) return parseRange(text)
  const keywords = KEYWORDS.get(name)
  if (keywords && !bound) return (media) => keywords(media).includes(value)
  return parseRange(name + (bound === 'min-' ? '>=' : bound === 'max-' ? '<=' : '=') + value)
}

function parseTerm(text: string): Test | undefined {
  if (text === 'screen') return () => true
  const [, feature] = /^\(([^()]+)\)$/.exec(text) ?? []
  return feature === undefined ? undefined : parseFeature(feature.trim())
}

/** Terms joined by `and`. A leading `not` negates them all. */
function parseQuery(text: string): Test | undefined {
  const [, prefix, rest = ''] = /^(not\b|only\b)?(.*)$/.exec(text.trim()) ?? []
  const terms = rest.split(/\band\b/).map((term) => parseTerm(term.trim()))
  if (!terms.every(isDefined)) return undefined
  return (media) => terms.every((holds) => holds(media)) !== (prefix === 'not')
}

/** As on a phone, an alternative that is malformed never matches. */
export function parseCondition(condition: string): Test {
  const queries = condition
    .replace(/\s+/g, ' ')
    .split(/,|\bor\b/)
    .flatMap((query) => parseQuery(query) ?? [])
  return (media) => queries.some((holds) => holds(media))
}
