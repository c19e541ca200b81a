import type { Method, Stubs } from './stubs.js'

/** What is known of a function that a kit has made. */
export interface Mock {
  target: object
  /** Absent where the method was not found on the target, so that nothing was replaced. */
  key: PropertyKey | undefined
  mocked: Method
  /** What `verify` knows it by. */
  names: PropertyKey[]
  stubs: Stubs
  /** Throws if its kit can no longer be used. */
  requireUsable(): void
  calls: unknown[][]
}

export const mocksByFunction = new WeakMap<object, Mock>()

export interface Stubbing {
  afterReturn(value: unknown): void
  afterReturnNothing(): void
  afterAction(action: (...args: never[]) => unknown): void
  afterThrow(error: unknown): void
}

/** `when(mocked)(args).afterReturn(value)` says what a mocked function does for those arguments. */
export function when(mocked: unknown): (...args: unknown[]) => Stubbing {
  const mock = mocksByFunction.get(mocked as object)
  if (mock === undefined) throw new TypeError('when() takes a function that MockKit has mocked.')
  return (...args) => {
    const stub = (action: Method) => {
      mock.requireUsable()
      mock.stubs.add(args, action)
    }
    return {
      afterReturn: (value) => stub(() => value),
      afterReturnNothing: () => stub(() => undefined),
      afterAction: (action) => stub(action as Method),
      afterThrow: (error) =>
        stub(() => {
          throw error
        }),
    }
  }
}
