import { check, deepEquals } from './expect.js'

type Method = (...args: unknown[]) => unknown
type Target = Record<string, unknown>

class ArgumentMatcher {
  constructor(readonly accepts: (value: unknown) => boolean) {}
}

const ofType = (type: string) =>
  new ArgumentMatcher((value) => typeof value === type && value !== null)

export const ArgumentMatchers = {
  any: new ArgumentMatcher((value) => value !== undefined && value !== null),
  anyString: ofType('string'),
  anyBoolean: ofType('boolean'),
  anyNumber: ofType('number'),
  anyObj: ofType('object'),
  anyFunction: ofType('function'),
  matchRegexs: (pattern: RegExp): object =>
    new ArgumentMatcher((value) => String(value).search(pattern) >= 0),
}

const accepts = (wanted: unknown[], given: unknown[]) =>
  wanted.every((each, at) =>
    each instanceof ArgumentMatcher ? each.accepts(given[at]) : deepEquals(each, given[at]),
  )

interface Mock {
  target: Target
  name: string
  original: Method
  /** How the property was before. Absent where it was inherited. */
  descriptor: PropertyDescriptor | undefined
  stubs: { args: unknown[]; action: Method }[]
  calls: unknown[][]
}

const MOCK = Symbol('mock')

export interface Stubbing {
  afterReturn(value: unknown): void
  afterReturnNothing(): void
  afterAction(action: (...args: never[]) => unknown): void
  afterThrow(error: unknown): void
}

/** `when(mocked)(args).afterReturn(value)` says what a mocked function does for those arguments. */
export function when(mocked: unknown): (...args: unknown[]) => Stubbing {
  const mock = (mocked as { [MOCK]?: Mock } | undefined)?.[MOCK]
  if (mock === undefined) throw new TypeError('when() takes a function that MockKit has mocked.')
  return (...args) => {
    const stub = (action: Method) => void mock.stubs.unshift({ args, action })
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

function methodNames(target: object | null): string[] {
  if (target === null || target === Object.prototype || target === Function.prototype) return []
  const own = Object.entries(Object.getOwnPropertyDescriptors(target)).filter(
    ([name, { value }]) => typeof value === 'function' && name !== 'constructor',
  )
  return [
    ...new Set([
      ...own.map(([name]) => name),
      ...methodNames(Object.getPrototypeOf(target) as object | null),
    ]),
  ]
}

export class MockKit {
  readonly #mocks = new Set<Mock>()

  /** Replaces a method with one that does nothing until `when` says otherwise. */
  mockFunc(object: object, method: unknown): Method {
    const target = object as Target
    const name =
      typeof method === 'string'
        ? method
        : methodNames(target).find((each) => target[each] === method)
    if (name === undefined)
      throw new TypeError('mockFunc() takes an object and one of its methods.')
    const mock: Mock = {
      target,
      name,
      original: target[name] as Method,
      descriptor: Object.getOwnPropertyDescriptor(target, name),
      stubs: [],
      calls: [],
    }
    const mocked = (...args: unknown[]) => {
      mock.calls.push(args)
      return mock.stubs.find((stub) => accepts(stub.args, args))?.action(...args)
    }
    this.#mocks.add(mock)
    Object.defineProperty(target, name, {
      value: Object.assign(mocked, { [MOCK]: mock }),
      writable: true,
      configurable: true,
      enumerable: mock.descriptor?.enumerable,
    })
    return mocked
  }

  mockPrivateFunc = this.mockFunc.bind(this)

  /** A copy of an object, with every method mocked. */
  mockObject<T extends object>(object: T): T {
    const copy = Object.assign(Object.create(Object.getPrototypeOf(object) as object) as T, object)
    for (const name of methodNames(copy)) this.mockFunc(copy, name)
    return copy
  }

  verify(
    name: string,
    args: unknown[] = [],
  ): Record<'times' | 'atLeast' | 'atMost', (count: number) => void> &
    Record<'once' | 'never', () => void> {
    const calls = [...this.#mocks]
      .filter((mock) => mock.name === name)
      .flatMap((mock) => mock.calls)
    const count = calls.filter((call) => call.length === args.length && accepts(args, call)).length
    const require = (holds: boolean, wanted: string) =>
      check(holds, () => `Expected ${name} to be called so ${wanted} times, and it was ${count}`)
    const times = (wanted: number) => require(count === wanted, String(wanted))
    return {
      times,
      once: () => times(1),
      never: () => times(0),
      atLeast: (least) => require(count >= least, `at least ${least}`),
      atMost: (most) => require(count <= most, `at most ${most}`),
    }
  }

  /** Puts one method back. */
  ignoreMock(object: object, method: unknown): void {
    this.#restore(
      ({ target, name, original }) =>
        target === object && [name, original, target[name]].includes(method),
    )
  }

  clear(object: object): void {
    this.#restore(({ target }) => target === object)
  }

  clearAll(): void {
    this.#restore(() => true)
  }

  #restore(matches: (mock: Mock) => boolean): void {
    for (const mock of [...this.#mocks].filter(matches).reverse()) {
      if (mock.descriptor) Object.defineProperty(mock.target, mock.name, mock.descriptor)
      else Reflect.deleteProperty(mock.target, mock.name)
      this.#mocks.delete(mock)
    }
  }
}
