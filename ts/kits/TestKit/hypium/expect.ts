import { currentProcess } from '../../../device/current.js'
import { type Matcher, MATCHERS, show, type Verdict } from './matchers.js'
import { PROMISE_MATCHERS } from './promise-matchers.js'
import { testChannel } from './suite.js'

export class AssertException extends Error {
  override readonly name = 'AssertException'
}

type Methods<Matchers, Result> = {
  [Name in keyof Matchers]: Matchers[Name] extends (actual: never, ...rest: infer Rest) => unknown
    ? (...expected: Rest) => Result
    : never
}

export type Assert = Methods<typeof MATCHERS, void> &
  Methods<typeof PROMISE_MATCHERS, Promise<void>> & { not(): Assert; message(text: string): Assert }

interface CustomVerdict {
  pass: boolean
  message?: string
}

export type CustomMatcher = (
  actual: never,
  expected: never,
) => CustomVerdict | Promise<CustomVerdict>

/** The matchers that one process has registered, and those that it has withdrawn. */
export class CustomMatchers {
  readonly byName = new Map<string, CustomMatcher>()

  register(matcher: CustomMatcher): void {
    this.byName.set(matcher.name, matcher)
  }

  /** `all` takes the built-in matchers too. */
  unregister(name: string): void {
    const every = [...this.byName.keys(), ...Object.keys({ ...MATCHERS, ...PROMISE_MATCHERS })]
    for (const each of name === 'all' ? every : [name])
      this.byName.set(each, () => {
        throw new Error(`${each} is unregistered`)
      })
  }
}

/** Tells the runner first, so that a failure counts even where the test catches it. */
export function check(holds: boolean, describe: () => string): void {
  const error = holds ? undefined : new AssertException(describe())
  testChannel().asserted.emit(error)
  if (error) throw error
}

export function expect(actual?: unknown): Assert {
  const subject = actual as never
  let isNegated = false
  let ownMessage: string | undefined

  const judge = ([holds, expectation]: Verdict, message?: string) =>
    check(
      holds !== isNegated,
      () =>
        ownMessage ??
        message ??
        (expectation
          ? `Expected ${show(actual)} ${isNegated ? 'not ' : ''}to ${expectation}`
          : 'assertFail() was reached'),
    )

  const assert: Record<string, unknown> = {
    // A second `not()` does not undo the first.
    not() {
      isNegated = true
      return assert
    },
    message(text: string) {
      ownMessage = text
      return assert
    },
  }
  for (const [name, matcher] of Object.entries<Matcher>(MATCHERS))
    assert[name] = (...expected: never[]) => judge(matcher(subject, ...expected))
  for (const [name, matcher] of Object.entries<Matcher<Promise<Verdict>>>(PROMISE_MATCHERS))
    assert[name] = async (...expected: never[]) => judge(await matcher(subject, ...expected))
  for (const [name, matcher] of currentProcess().local(CustomMatchers).byName) {
    const conclude = ({ pass, message }: CustomVerdict) =>
      judge([Boolean(pass), `pass ${name}`], message)
    // Its name says if it is asynchronous, and then it is given the list of arguments.
    assert[name] = name.startsWith('assertPromise')
      ? async (...expected: unknown[]) => conclude(await matcher(subject, expected as never))
      : (expected: never) => conclude(matcher(subject, expected) as CustomVerdict)
  }
  return assert as Assert
}
