import { currentProcess } from '../../../device/current.js'
import { type Body, Declarations, type HookKind, testChannel, type TestData } from './suite.js'

export { type Assert, expect } from './expect.js'
export { ArgumentMatchers, MockKit, when } from './mock.js'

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
export class SkipError extends Error {}

const declarations = () => currentProcess().local(Declarations)

const hook =
  (kind: HookKind) =>
  (body: Body): void =>
    void declarations().current.hooks[kind].push({ body })

const hookFor =
  (kind: HookKind) =>
  (names: string | string[], body: Body): void =>
    void declarations().current.hooks[kind].push({ body, only: [names].flat() })

const suite =
  (isSkipped: boolean) =>
  (name: string, body: () => void): void =>
    declarations().describe(name, body, isSkipped)

const spec =
  (isSkipped: boolean) =>
  (name: string, attributes: number, body: Body): void => {
    const { current } = declarations()
    if (typeof body !== 'function')
      throw new TypeError(`it('${name}') takes a name, a number such as 0, and a function.`)
    current.cases.push({ name, attributes, body, isSkipped: isSkipped || current.isSkipped })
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
export const beforeItSpecified = hookFor('beforeEach')
export const afterItSpecified = hookFor('afterEach')

export const Hypium = {
  setData(data: TestData): void {
    testChannel().data = data
  },

  /** Cases are timed by the runner. */
  setTimeConfig(): void {},

  hypiumTest(_delegator: unknown, _arguments: unknown, declare: () => void): void {
    declare()
    testChannel().declared.emit(declarations().root, currentProcess())
  },
}

export const SysTestKit = {
  getDescribeName: (): string => testChannel().running?.suite ?? '',
  getItName: (): string => testChannel().running?.name ?? '',
  actionStart(): void {},
  actionEnd(): void {},
  existKeyword: (keyword: string): boolean =>
    currentProcess()
      .device.log.entries()
      .some(({ message }) => message.includes(keyword)),
}
