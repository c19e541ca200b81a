import { currentProcess } from '../../../device/current.js'
import type { AppProcess } from '../../../device/process.js'
import { Listeners } from '../../../util/listeners.js'
import type { Body } from './body.js'
import { NEWEST } from './release.js'
import { repeatsOf, type TestData } from './test-data.js'

export interface Case {
  name: string
  /** Its level, size and type, as bits. */
  attributes: number
  body: Body
  isSkipped: boolean
  /** Its own limit, if it states one. */
  timeoutMs?: number | undefined
}

/** A hook for the cases of these names. */
export interface SpecifiedHook {
  names: string | string[]
  body: Body
}

export type HookKind =
  'beforeAll' | 'afterAll' | 'beforeEach' | 'afterEach' | 'beforeEachIt' | 'afterEachIt'

export class Suite {
  readonly cases: Case[] = []
  readonly suites: Suite[] = []
  readonly hooks: Record<HookKind, Body[]> = {
    beforeAll: [],
    afterAll: [],
    beforeEach: [],
    afterEach: [],
    beforeEachIt: [],
    afterEachIt: [],
  }
  readonly specified: { before?: SpecifiedHook; after?: SpecifiedHook } = {}

  constructor(
    readonly name: string,
    readonly isSkipped: boolean,
  ) {}
}

/** What passes between hypium, inside an app, and the runner outside it. */
export class TestChannel {
  /** An app has declared its tests. */
  readonly declared = new Listeners<[Suite, AppProcess]>()
  /** An assertion has been checked. It has an error if it failed. */
  readonly asserted = new Listeners<[Error | undefined]>()
  /** The release of hypium that the project asks for. */
  release = NEWEST
  data: TestData | undefined
  running: Case | undefined
}

export const testChannel = (): TestChannel => currentProcess().device.service(TestChannel)

/** The suites that a process is declaring. */
export class Declarations {
  readonly root = new Suite('', false)
  /** The suite that is being declared, or run. */
  current = this.root
  readonly #enclosing: string[] = []

  describe(name: string, body: () => void, isMarkedSkipped: boolean): void {
    const outer = this.current
    // Hypium drops a suite that has the name of one around it.
    const isSkipped = isMarkedSkipped || outer.isSkipped || this.#enclosing.includes(name)
    const suite = new Suite(name, isSkipped)
    this.current = suite
    this.#enclosing.push(name)
    try {
      body()
    } catch (error) {
      // Hypium never calls a skipped suite's body. It is called here only to list the cases.
      if (!isSkipped) throw error
    } finally {
      this.#enclosing.pop()
      this.current = outer
    }
    // Each repeat is an object of its own, by which the runner tells them apart.
    for (let left = repeatsOf(testChannel().data, name); left > 0; left--)
      outer.suites.push({ ...suite })
  }

  it(declared: Case): void {
    const { cases, name, isSkipped } = this.current
    for (let left = repeatsOf(testChannel().data, name, declared.name); left > 0; left--)
      cases.push({ ...declared, isSkipped: declared.isSkipped || isSkipped })
  }
}
