import { has, type Release } from '../release.js'
import { keyOf, type Replacement, replaceMethod, requireTarget } from './members.js'
import { argumentsMatch, createStubs, type Method } from './stubs.js'
import { type Mock, mocksByFunction } from './when.js'

export interface VerificationMode {
  times(count: number): void
  once(): void
  never(): void
  atLeast(count: number): void
  atMost(count: number): void
}

const asText = (args: unknown[]) => args.toString()

/** What the MockKits of hypium and hamock have in common. */
export abstract class BaseMockKit {
  protected mocks: Mock[] = []
  protected replacements: Replacement[] = []
  /** Mocks that were put back. Their calls still count. */
  readonly #retired: Mock[] = []

  constructor(protected readonly release: Release) {}

  /** Forgets every stub and call. It puts no method back. */
  abstract clearAll(): void

  /** Answers a call of a mocked function, with the action of the stub that matched, if any. */
  protected abstract answer(action: Method | undefined, self: unknown, args: unknown[]): unknown

  /** Judges `times`, `once` and `never`. */
  protected abstract checkExactly(holds: boolean, problem: string): void

  /** Throws if `clearAll` has made the kit unusable. */
  protected abstract requireUsable(): void

  /** Replaces a method with one that does what `when` says. */
  mockFunc(target: object, given: unknown): Method {
    this.requireUsable()
    requireTarget(target, 'mockFunc')
    const isPartial = has(this.release, 'partialMocks')
    // With no real method to call, early releases let a missing one pass, and replace nothing.
    const method = given ?? (isPartial ? undefined : () => {})
    if (typeof method !== 'function')
      throw new TypeError('mockFunc() takes an object and one of its methods.')
    const earlierKey = isPartial ? mocksByFunction.get(method)?.key : undefined
    const key = earlierKey ?? keyOf(target, method)
    const original = (key === undefined ? method : Reflect.get(target, key)) as Method
    const known = this.mocks.find((mock) => mock.target === target && mock.key === key)
    if (known && isPartial) return known.mocked

    const respond = (self: unknown, args: unknown[]) => {
      this.requireUsable()
      mock.calls.push(args)
      return this.answer(mock.stubs.find(args) ?? (isPartial ? original : undefined), self, args)
    }
    const mock: Mock = {
      target,
      key,
      mocked(...args) {
        return respond(this, args)
      },
      // A mock of a mock has lost the method's name, and `verify` finds none of its calls.
      names: mocksByFunction.has(original) ? [] : [original.name, key ?? original.name],
      stubs: createStubs(this.release),
      calls: [],
      requireUsable: () => this.requireUsable(),
    }
    mocksByFunction.set(mock.mocked, mock)
    this.mocks.push(mock)
    if (key !== undefined) this.replacements.push(replaceMethod(target, key, mock.mocked))
    return mock.mocked
  }

  /** A new object with a mock of each of the given one's own functions, and nothing else. */
  mockObject<T extends object>(object: T): T {
    requireTarget(object, 'mockObject')
    const copy: Record<PropertyKey, unknown> = {}
    for (const key of Reflect.ownKeys(object)) {
      const member: unknown = Reflect.get(object, key)
      if (typeof member !== 'function') continue
      copy[key] = member
      copy[key] = this.mockFunc(copy, member)
    }
    return copy as T
  }

  verify(name: string, args: unknown[] = []): VerificationMode {
    this.requireUsable()
    if (!name) throw new TypeError("verify() takes a method's name.")
    const isWanted = (call: unknown[]) =>
      has(this.release, 'verifyByValue')
        ? argumentsMatch(args, call, this.release)
        : asText(args) === asText(call)
    const count = [...this.#retired, ...this.mocks]
      .filter(({ names }) => names.includes(name))
      .flatMap(({ calls }) => calls)
      .filter(isWanted).length
    const problem = (wanted: string) =>
      `Expected ${name} to be called so ${wanted} times, and it was ${count}`
    const times = (wanted: number) => this.checkExactly(count === wanted, problem(String(wanted)))
    return {
      times,
      once: () => times(1),
      never: () => times(0),
      atLeast(least) {
        if (count < least) throw new Error(problem(`at least ${least}`))
      },
      atMost(most) {
        if (count > most) throw new Error(problem(`at most ${most}`))
      },
    }
  }

  /** Puts one member back, given its mock or its name. */
  ignoreMock(target: object, member: unknown): void {
    this.requireUsable()
    requireTarget(target, 'ignoreMock')
    if (typeof member !== 'string' && typeof member !== 'function')
      throw new TypeError('ignoreMock() takes an object, and a mocked method or its name.')
    const wanted = typeof member === 'string' ? member : mocksByFunction.get(member)?.key
    const isIt = (each: Mock | Replacement) => each.target === target && each.key === wanted
    if (this.replacements.findLast(isIt)?.isIgnored) return
    const wasReplaced = this.replacements.some(isIt)
    this.#restore(isIt)
    this.replacements = this.replacements.filter((each) => !isIt(each))
    if (wasReplaced && !has(this.release, 'clearAfterIgnore')) {
      const undo = () => void replaceMethod(target, wanted!, undefined)
      this.replacements.push({ target, key: wanted!, undo, isIgnored: true })
    }
  }

  /** Puts every member of one object back. */
  clear(target: object): void {
    this.requireUsable()
    requireTarget(target, 'clear')
    this.#restore((each) => each.target === target)
  }

  #restore(matches: (each: Mock | Replacement) => boolean): void {
    // Oldest first: a method that was mocked twice goes back to its first mock.
    for (const replacement of this.replacements.filter(matches)) replacement.undo()
    if (!has(this.release, 'mockAfterClear')) return
    this.#retired.push(...this.mocks.filter(matches))
    this.mocks = this.mocks.filter((each) => !matches(each))
  }
}
