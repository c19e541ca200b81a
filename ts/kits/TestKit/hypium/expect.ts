import { inspect, isDeepStrictEqual } from 'node:util'

import { rawOf } from '../../../arkui/state/observed.js'
import { testChannel } from './suite.js'

export class AssertException extends Error {
  override readonly name = 'AssertException'
}

/** Whether the assertion holds, and what it expects, to follow "Expected X to". */
type Verdict = [holds: boolean, expectation: string]
type Matcher = (actual: never, ...expected: never[]) => Verdict

const show = (value: unknown) =>
  inspect(value, { depth: 4, breakLength: 100, maxStringLength: 500, maxArrayLength: 50 })

/** Hypium compares what objects hold, and not their classes. */
function plain(given: unknown, seen = new Map<unknown, unknown>()): unknown {
  const value = rawOf(given)
  if (typeof value !== 'object' || value === null) return value
  if (value instanceof Date) return new Date(value.getTime())
  if (value instanceof Map)
    return new Map([...value].map(([key, item]) => [key, plain(item, seen)]))
  if (Object.prototype.toString.call(value) !== '[object Object]' && !Array.isArray(value))
    return value
  if (seen.has(value)) return seen.get(value)
  const copy = (Array.isArray(value) ? [] : {}) as Record<string, unknown>
  seen.set(value, copy)
  for (const [key, item] of Object.entries(value)) copy[key] = plain(item, seen)
  return copy
}

export const deepEquals = (a: unknown, b: unknown): boolean => isDeepStrictEqual(plain(a), plain(b))

function thrownBy(action: () => unknown): { error: unknown } | undefined {
  try {
    action()
  } catch (error) {
    return { error }
  }
}

/** An error is described by its message, its class, or its class and then its message. */
function fits(error: unknown, descriptions: unknown[]): boolean {
  return descriptions.every((each) =>
    typeof each === 'function'
      ? error instanceof each
      : (error as Error | undefined)?.message === each,
  )
}

function contains(whole: unknown, part: unknown): boolean {
  if (typeof whole === 'string') return whole.includes(part as string)
  // Loosely, as hypium does.
  return Object.values(whole ?? {}).some((item) => item == part)
}

const is =
  (expected: unknown) =>
  (actual: unknown): Verdict => [Object.is(actual, expected), `be ${show(expected)}`]

const MATCHERS = {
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
  assertDeepEquals: (actual: unknown, expected?: unknown): Verdict => [
    deepEquals(actual, expected),
    `deeply equal ${show(expected)}`,
  ],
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
    actual === expected || Math.abs((expected - actual) / actual) < precision,
    `be within ${precision * 100}% of ${expected}`,
  ],
  assertContain: (actual: unknown, part: unknown): Verdict => [
    contains(actual, part),
    `contain ${show(part)}`,
  ],
  assertMatchObj: (actual: Record<string, unknown>, fields: object): Verdict => [
    Object.entries(fields).every(([key, value]) => deepEquals(actual[key], value)),
    `have ${show(fields)}`,
  ],
  assertInstanceOf: (actual: unknown, type: string): Verdict => [
    Object.prototype.toString.call(actual) === `[object ${type}]`,
    `be of type ${type}`,
  ],
  assertThrowError(action: () => unknown, ...descriptions: unknown[]): Verdict {
    const thrown = thrownBy(action)
    const outcome = thrown ? `it threw ${String(thrown.error)}` : 'it did not throw'
    return [
      thrown !== undefined && fits(thrown.error, descriptions),
      `throw ${descriptions.map(show).join(' ')}, and ${outcome}`,
    ]
  },
} satisfies Record<string, Matcher>

type Outcome = { state: 'pending' | 'resolved' | 'rejected'; value?: unknown }

const PROMISE_MATCHERS = {
  assertPromiseIsPending: ({ state }: Outcome): Verdict => [state === 'pending', 'be pending'],
  assertPromiseIsResolved: ({ state }: Outcome): Verdict => [state === 'resolved', 'be resolved'],
  assertPromiseIsRejected: ({ state }: Outcome): Verdict => [state === 'rejected', 'be rejected'],
  assertPromiseIsResolvedWith: ({ state, value }: Outcome, expected?: unknown): Verdict => [
    state === 'resolved' && deepEquals(value, expected),
    `be resolved with ${show(expected)}`,
  ],
  assertPromiseIsRejectedWith: ({ state, value }: Outcome, expected?: unknown): Verdict => [
    state === 'rejected' && deepEquals(value, expected),
    `be rejected with ${show(expected)}`,
  ],
  assertPromiseIsRejectedWithError: (
    { state, value }: Outcome,
    ...descriptions: unknown[]
  ): Verdict => [
    state === 'rejected' && fits(value, descriptions),
    `be rejected with ${descriptions.map(show).join(' ')}`,
  ],
} satisfies Record<string, Matcher>

type Methods<Matchers, Result> = {
  [Name in keyof Matchers]: Matchers[Name] extends (actual: never, ...rest: infer Rest) => unknown
    ? (...expected: Rest) => Result
    : never
}

export type Assert = Methods<typeof MATCHERS, void> &
  Methods<typeof PROMISE_MATCHERS, Promise<void>> & { not(): Assert; message(text: string): Assert }

async function outcomeOf(promise: unknown, waits: boolean): Promise<Outcome> {
  const settled = Promise.resolve(promise).then(
    (value): Outcome => ({ state: 'resolved', value }),
    (value: unknown): Outcome => ({ state: 'rejected', value }),
  )
  return waits
    ? settled
    : Promise.race([
        settled,
        new Promise<Outcome>((resolve) => setImmediate(resolve, { state: 'pending' })),
      ])
}

/** Tells the runner first, so that a failure counts even where the test catches it. */
export function check(holds: boolean, describe: () => string): void {
  const error = holds ? undefined : new AssertException(describe())
  testChannel().asserted.emit(error)
  if (error) throw error
}

export function expect(actual?: unknown): Assert {
  let isNegated = false
  let custom: string | undefined
  const judge = ([holds, expectation]: Verdict) =>
    check(
      holds !== isNegated,
      () =>
        custom ??
        (expectation
          ? `Expected ${show(actual)} ${isNegated ? 'not ' : ''}to ${expectation}`
          : 'assertFail() was reached'),
    )

  const assert: Record<string, unknown> = {
    not: () => ((isNegated = !isNegated), assert),
    message: (text: string) => ((custom = text), assert),
  }
  for (const [name, matcher] of Object.entries<Matcher>(MATCHERS)) {
    assert[name] = (...expected: never[]) => judge(matcher(actual as never, ...expected))
  }
  for (const [name, matcher] of Object.entries<Matcher>(PROMISE_MATCHERS)) {
    assert[name] = async (...expected: never[]) =>
      judge(
        matcher((await outcomeOf(actual, name !== 'assertPromiseIsPending')) as never, ...expected),
      )
  }
  return assert as Assert
}
