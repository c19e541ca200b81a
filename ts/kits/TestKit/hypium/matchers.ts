import { inspect } from 'node:util'

import { deepEquals, isObject, typeOf } from './equality.js'
import { matcherFor } from './mock/argument-matchers.js'
import { has } from './release.js'
import { testChannel } from './suite.js'

/** Whether the assertion holds, and what it expects, to follow "Expected X to". */
export type Verdict = [holds: boolean, expectation: string]
export type Matcher<Result = Verdict> = (actual: never, ...expected: never[]) => Result

/** `assertMatchObj` fails where objects nest this deep. */
const MAX_MATCH_DEPTH = 6

export const show = (value: unknown): string =>
  inspect(value, { depth: 4, breakLength: 100, maxStringLength: 500, maxArrayLength: 50 })

const isIterable = (value: unknown): value is Iterable<unknown> =>
  isObject(value) && Symbol.iterator in value

function contains(whole: unknown, part: unknown): boolean {
  if (typeof whole === 'string') return whole.includes(String(part))
  if (!has(testChannel().release, 'strictContain'))
    return Object.values(whole ?? {}).some((item) => item == part)
  if (!isIterable(whole))
    throw new TypeError(`assertContain() is for a string or a collection, and not ${show(whole)}.`)
  return [...whole].some((item) => item === part)
}

/** Fields may be argument matchers. An array matches only itself. */
function hasFields(actual: unknown, fields: unknown, depth = 0): boolean {
  if (depth >= MAX_MATCH_DEPTH || !isObject(actual) || !isObject(fields)) return false
  return Object.entries(fields).every(([key, wanted]) => {
    if (!Object.hasOwn(actual, key)) return false
    const matcher = matcherFor(wanted)
    if (matcher) return matcher.accepts(actual[key], testChannel().release)
    return isObject(wanted) && !Array.isArray(wanted)
      ? hasFields(actual[key], wanted, depth + 1)
      : actual[key] === wanted
  })
}

/** Hypium prints both sides of `assertDeepEquals` as JSON, even when they are equal. */
function requirePrintable(value: unknown): void {
  if (typeof value === 'bigint' || value instanceof Error) return
  try {
    JSON.stringify(value instanceof Map || value instanceof Set ? [...value] : value)
  } catch (cause) {
    throw new TypeError(
      `assertDeepEquals() takes only what JSON can hold: ${(cause as Error).message}`,
      { cause },
    )
  }
}

function throws(
  action: () => unknown,
  wanted: unknown,
  fits: (error: unknown) => boolean,
): Verdict {
  try {
    action()
  } catch (error) {
    const shown = error instanceof Error ? String(error) : show(error)
    return [fits(error), `throw ${show(wanted)}, and it threw ${shown}`]
  }
  return [false, `throw ${show(wanted)}, and it did not throw`]
}

/** By the name of its very class, or by a part of its message. */
function isErrorLike(error: unknown, wanted: unknown): boolean {
  if (!(error instanceof Error)) return false
  if (typeof wanted === 'function') return error.constructor.name === wanted.name
  return typeof wanted === 'string' && error.message.includes(wanted)
}

function isClose(actual: number, expected: number, precision: number): boolean {
  if (actual === null && expected === null)
    throw new TypeError('assertClose() cannot compare null with null.')
  const difference = Math.abs(expected - actual)
  return Number(actual) === 0 ? difference === 0 : difference / Math.abs(actual) < precision
}

const is =
  (expected: unknown) =>
  (actual: unknown): Verdict => [Object.is(actual, expected), `be ${show(expected)}`]

export const MATCHERS = {
  assertTrue: is(true),
  assertFalse: is(false),
  assertNull: is(null),
  assertUndefined: is(undefined),
  assertNaN: is(NaN),
  assertPosUnlimited: is(Infinity),
  assertNegUnlimited: is(-Infinity),
  assertFail: (): Verdict => [false, ''],
  assertEqual: (actual: unknown, expected?: unknown): Verdict => [
    actual === expected,
    `equal ${show(expected)}`,
  ],
  assertDeepEquals(actual: unknown, expected?: unknown): Verdict {
    requirePrintable(actual)
    requirePrintable(expected)
    return [deepEquals(actual, expected), `deeply equal ${show(expected)}`]
  },
  assertLarger: (actual: number, limit: number): Verdict => [
    actual > limit,
    `be larger than ${limit}`,
  ],
  assertLargerOrEqual: (actual: number, limit: number): Verdict => [
    actual >= limit,
    `be at least ${limit}`,
  ],
  assertLess: (actual: number, limit: number): Verdict => [actual < limit, `be less than ${limit}`],
  assertLessOrEqual: (actual: number, limit: number): Verdict => [
    actual <= limit,
    `be at most ${limit}`,
  ],
  assertClose: (actual: number, expected: number, precision: number): Verdict => [
    isClose(actual, expected, precision),
    `be within ${precision * 100}% of ${expected}`,
  ],
  assertContain: (actual: unknown, part: unknown): Verdict => [
    contains(actual, part),
    `contain ${show(part)}`,
  ],
  assertMatchObj: (actual: unknown, fields: object): Verdict => [
    hasFields(actual, fields),
    `have ${show(fields)}`,
  ],
  assertInstanceOf: (actual: unknown, type: string): Verdict => [
    typeOf(actual) === String(type),
    `be of type ${type}`,
  ],
  assertThrowError(action: () => unknown, wanted?: unknown): Verdict {
    if (typeof action !== 'function')
      throw new TypeError(`assertThrowError() is for a function, and not ${show(action)}.`)
    return throws(action, wanted, (error) => isErrorLike(error, wanted))
  },
  assertThrow: (action: () => unknown, message?: string): Verdict =>
    typeof action === 'function'
      ? throws(action, message, (error) => Boolean(error) && (error as Error).message === message)
      : [false, 'be a function'],
} satisfies Record<string, Matcher>
