import { typeOf } from '../equality.js'
import { has, type Release } from '../release.js'

export class ArgumentMatcher {
  constructor(readonly accepts: (value: unknown, release: Release) => boolean) {}
}

export const isPattern = (value: unknown): value is RegExp => typeOf(value) === 'RegExp'

const matching = (pattern: RegExp, isWanted: boolean) =>
  new ArgumentMatcher(
    (value) => typeof value === 'string' && value.search(pattern) >= 0 === isWanted,
  )

/** The matcher that a stub's argument stands for, if any. A bare pattern is one too. */
export function matcherFor(wanted: unknown): ArgumentMatcher | undefined {
  if (wanted instanceof ArgumentMatcher) return wanted
  return isPattern(wanted) ? matching(wanted, true) : undefined
}

function requireType<T>(value: T, type: string): T {
  if (typeOf(value) === type) return value
  throw new TypeError(`This matcher takes a value of type ${type}, and not ${typeOf(value)}.`)
}

const ofType = (type: string) => new ArgumentMatcher((value) => typeof value === type)
const notOfType = (type: string) => new ArgumentMatcher((value) => typeof value !== type)

const withText = (isWanted: boolean) => (part: string) => {
  requireType(part, 'String')
  return new ArgumentMatcher(
    (value) => typeof value === 'string' && value.includes(part) === isWanted,
  )
}

const withItems = (isWanted: boolean) => (items: unknown[]) => {
  requireType(items, 'Array')
  return new ArgumentMatcher(
    (value) => Array.isArray(value) && items.every((item) => value.includes(item)) === isWanted,
  )
}

/** Those that hamock has too. */
export const BASIC_MATCHERS = {
  any: new ArgumentMatcher((value, release) => Boolean(value) || !has(release, 'anyIsTruthy')),
  anyString: ofType('string'),
  anyBoolean: ofType('boolean'),
  anyNumber: ofType('number'),
  anyObj: ofType('object'),
  anyFunction: ofType('function'),
  matchRegexs: (pattern: RegExp): object => requireType(pattern, 'RegExp'),
}

export const ArgumentMatchers = {
  ...BASIC_MATCHERS,
  notString: notOfType('string'),
  notBoolean: notOfType('boolean'),
  notNumber: notOfType('number'),
  notObj: notOfType('object'),
  notFunction: notOfType('function'),
  notMatchRegexs: (pattern: RegExp): object => matching(requireType(pattern, 'RegExp'), false),
  containSubstring: withText(true),
  notContainSubstring: withText(false),
  containSubArray: withItems(true),
  notContainSubArray: withItems(false),
  containValue: (item: unknown): object => withItems(true)([item]),
  notContainValue: (item: unknown): object => withItems(false)([item]),
}
