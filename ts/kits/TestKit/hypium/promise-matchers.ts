import { typeOf } from './equality.js'
import { type Matcher, show, type Verdict } from './matchers.js'
import { has } from './release.js'
import { testChannel } from './suite.js'

interface Outcome {
  state: 'pending' | 'resolved' | 'rejected' | 'no promise'
  value?: unknown
}

const PENDING = Symbol('pending')

/** With `waits` off, gives the state that the promise is in at this moment. */
async function outcomeOf(promise: unknown, waits: boolean): Promise<Outcome> {
  if (typeOf((promise as Partial<Promise<unknown>> | undefined)?.then) !== 'Function')
    return { state: 'no promise' }
  try {
    const value: unknown = await (waits
      ? promise
      : Promise.race([promise, Promise.resolve(PENDING)]))
    return value === PENDING ? { state: 'pending' } : { state: 'resolved', value }
  } catch (value) {
    return { state: 'rejected', value }
  }
}

const sameJson = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b)

/** An error is described by its message, its class, or its class and then its message. */
function isDescribedBy(error: Error, descriptions: unknown[]): boolean {
  const [first, message] = descriptions
  if (descriptions.length > 2) return false
  if (descriptions.length === 1)
    return typeof first === 'function'
      ? first.name === (Object.getPrototypeOf(error) as Error).name
      : typeof first === 'string' && first === error.message
  if (typeof first === 'function')
    return first.name === error.name && typeof message === 'string' && message === error.message
  if (has(testChannel().release, 'undescribedErrorPasses')) return true
  throw new TypeError('assertPromiseIsRejectedWithError() takes a class, a message or both.')
}

const isIn =
  (wanted: Outcome['state']) =>
  async (promise: unknown): Promise<Verdict> => {
    const { state } = await outcomeOf(promise, wanted !== 'pending')
    return [state === wanted, `be a promise that is ${wanted}`]
  }

const settlesWith =
  (wanted: Outcome['state']) =>
  async (promise: unknown, expected?: unknown): Promise<Verdict> => {
    const { state, value } = await outcomeOf(promise, true)
    return [state === wanted && sameJson(value, expected), `be ${wanted} with ${show(expected)}`]
  }

export const PROMISE_MATCHERS = {
  assertPromiseIsPending: isIn('pending'),
  assertPromiseIsResolved: isIn('resolved'),
  assertPromiseIsRejected: isIn('rejected'),
  assertPromiseIsResolvedWith: settlesWith('resolved'),
  assertPromiseIsRejectedWith: settlesWith('rejected'),
  async assertPromiseIsRejectedWithError(
    promise: unknown,
    ...descriptions: unknown[]
  ): Promise<Verdict> {
    const { state, value } = await outcomeOf(promise, true)
    return [
      state === 'rejected' && isDescribedBy(value as Error, descriptions),
      `be rejected with ${descriptions.map(show).join(' ')}`,
    ]
  },
} satisfies Record<string, Matcher<Promise<Verdict>>>
