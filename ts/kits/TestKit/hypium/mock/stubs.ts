import { argumentEquals } from '../equality.js'
import { has, type Release } from '../release.js'
import { ArgumentMatcher, BASIC_MATCHERS, isPattern, matcherFor } from './argument-matchers.js'

export type Method = (...args: unknown[]) => unknown

/** What one mocked function has been told to do. */
export interface Stubs {
  add(args: unknown[], action: Method): void
  find(args: unknown[]): Method | undefined
}

export const argumentsMatch = (wanted: unknown[], given: unknown[], release: Release): boolean =>
  wanted.length === given.length &&
  wanted.every(
    (each, at) => matcherFor(each)?.accepts(given[at], release) || argumentEquals(each, given[at]),
  )

/** The first stub that matches wins. A call with no first argument gets the newest, whatever it is. */
class StubsByAllArguments implements Stubs {
  readonly #stubs: { args: unknown[]; action: Method }[] = []

  constructor(private readonly release: Release) {}

  add(args: unknown[], action: Method): void {
    this.#stubs.push({ args, action })
  }

  find(given: unknown[]): Method | undefined {
    if (given[0] === undefined) return this.#stubs.at(-1)?.action
    return this.#stubs.find(
      ({ args }) => args[0] !== undefined && argumentsMatch(args, given, this.release),
    )?.action
  }
}

/** No matcher is for these types, so they go to whichever matcher is in force. */
const UNMATCHED_TYPES = ['undefined', 'bigint', 'symbol']

/**
 * Only the first argument counts, by identity. A pattern that matches it wins, then the newest
 * matcher, then the stub for that very value.
 */
class StubsByFirstArgument implements Stubs {
  readonly #actions = new Map<unknown, Method>()
  #newestMatcher: unknown

  constructor(private readonly release: Release) {}

  add([first]: unknown[], action: Method): void {
    if (matcherFor(first)) this.#newestMatcher = first
    this.#actions.set(first, action)
  }

  find([first]: unknown[]): Method | undefined {
    const pattern = [...this.#actions.keys()].findLast(
      (key) => isPattern(key) && matcherFor(key)?.accepts(first, this.release),
    )
    return this.#actions.get(pattern ?? (this.#isMatched(first) ? this.#newestMatcher : first))
  }

  #isMatched(value: unknown): boolean {
    const matcher = this.#newestMatcher
    if (matcher === undefined) return false
    if (matcher === BASIC_MATCHERS.any || UNMATCHED_TYPES.includes(typeof value)) return true
    return matcher instanceof ArgumentMatcher && matcher.accepts(value, this.release)
  }
}

export const createStubs = (release: Release): Stubs =>
  has(release, 'stubsByAllArguments')
    ? new StubsByAllArguments(release)
    : new StubsByFirstArgument(release)
