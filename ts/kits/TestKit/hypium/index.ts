import { currentProcess } from '../../../device/current.js'
import { unbuiltFunction, unbuiltValue } from '../../../device/unbuilt.js'
import type { Body } from './body.js'
import { type CustomMatcher, CustomMatchers } from './expect.js'
import { Declarations, type HookKind, testChannel } from './suite.js'
import type { TestData } from './test-data.js'

export { type Assert, expect } from './expect.js'
export { ArgumentMatchers } from './mock/argument-matchers.js'
export { MockKit } from './mock/mock-kit.js'
export { when } from './mock/when.js'
export { SysTestKit } from './sys-test-kit.js'

// Hypium's own machinery, in whose place the runner stands.
export const Core = unbuiltValue('@ohos/hypium.Core')
export const DataDriver = unbuiltValue('@ohos/hypium.DataDriver')
export const ExpectExtend = unbuiltValue('@ohos/hypium.ExpectExtend')
export const OhReport = unbuiltValue('@ohos/hypium.OhReport')

export const DEFAULT = 0

export enum TestType {
  FUNCTION = 1,
  PERFORMANCE = 2,
  POWER = 4,
  RELIABILITY = 8,
  SECURITY = 16,
  GLOBAL = 32,
  COMPATIBILITY = 64,
  USER = 128,
  STANDARD = 256,
  SAFETY = 512,
  RESILIENCE = 1024,
}

export enum Size {
  SMALLTEST = 0x1_0000,
  MEDIUMTEST = 0x2_0000,
  LARGETEST = 0x4_0000,
}

export enum Level {
  LEVEL0 = 0x100_0000,
  LEVEL1 = 0x200_0000,
  LEVEL2 = 0x400_0000,
  LEVEL3 = 0x800_0000,
  LEVEL4 = 0x1000_0000,
}

/** Thrown by a case that finds it should not run. */
export class SkipError extends Error {
  override readonly name = 'SkipError'
}

const declarations = () => currentProcess().local(Declarations)

const hook =
  (kind: HookKind) =>
  (body: Body): void =>
    void declarations().current.hooks[kind].push(body)

/** Hypium heeds only a suite's first such hook, which a later one for the same name replaces. */
const hookFor =
  (side: 'before' | 'after') =>
  (names: string | string[], body: Body): void => {
    const { specified } = declarations().current
    if ((specified[side]?.names ?? names) === names) specified[side] = { names, body }
  }

const suite =
  (isSkipped: boolean) =>
  (name: string, body: () => void): void =>
    declarations().describe(name, body, isSkipped)

const spec =
  (isSkipped: boolean) =>
  (name: string, attributes: number, body: Body, timeout?: number, _tag?: string): void => {
    if (typeof body !== 'function' && !isSkipped)
      throw new TypeError(`it('${name}') takes a name, a number such as 0, and a function.`)
    const timeoutMs = Number.isFinite(timeout) && timeout! > 0 ? timeout : undefined
    declarations().it({ name, attributes, body, isSkipped, timeoutMs })
  }

/** `xit.reason('why')(...)` is `xit(...)`. */
const withReason = <Skip extends object>(skip: Skip) =>
  Object.assign(skip, { reason: (_: string) => skip })

export const describe = suite(false)
export const xdescribe = withReason(suite(true))
export const it = spec(false)
export const xit = withReason(spec(true))
export const beforeAll = hook('beforeAll')
export const afterAll = hook('afterAll')
export const beforeEach = hook('beforeEach')
export const afterEach = hook('afterEach')
export const beforeEachIt = hook('beforeEachIt')
export const afterEachIt = hook('afterEachIt')
export const beforeItSpecified = hookFor('before')
export const afterItSpecified = hookFor('after')

/** What cases pass to each other through `Hypium.set`. */
class SharedValues {
  readonly byKey = new Map<string, unknown>()
}

export const Hypium = {
  setData(data: TestData): void {
    testChannel().data = data
  },

  /** Cases are timed by the runner. */
  setTimeConfig(_systemTime?: unknown): void {},

  set(key: string, value: unknown): void {
    currentProcess().local(SharedValues).byKey.set(key, value)
  },

  get: (key: string): unknown => currentProcess().local(SharedValues).byKey.get(key),

  registerAssert(matcher: CustomMatcher): void {
    currentProcess().local(CustomMatchers).register(matcher)
  },

  unregisterAssert(matcher: CustomMatcher | string): void {
    const name = typeof matcher === 'function' ? matcher.name : matcher
    currentProcess().local(CustomMatchers).unregister(name)
  },

  hypiumInitWorkers: unbuiltFunction('Hypium.hypiumInitWorkers'),
  hypiumWorkerTest: unbuiltFunction('Hypium.hypiumWorkerTest'),

  hypiumTest(_delegator: unknown, _arguments: unknown, declare: () => void): void {
    declare()
    testChannel().declared.emit(declarations().root, currentProcess())
  },
}
