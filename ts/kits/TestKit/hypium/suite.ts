import { currentProcess } from '../../../device/current.js'
import type { AppProcess } from '../../../device/process.js'
import { Listeners } from '../../../util/listeners.js'

/** A case or a hook. With a parameter it has ended when it calls that, and else when it returns. */
export type Body = (...args: never[]) => unknown

export interface Case {
  name: string
  /** Its level, size and type, as bits. */
  attributes: number
  body: Body
  isSkipped: boolean
}

export interface Hook {
  body: Body
  /** The names of the cases that it is for. Default: all. */
  only?: string[]
}

export type HookKind =
  'beforeAll' | 'afterAll' | 'beforeEach' | 'afterEach' | 'beforeEachIt' | 'afterEachIt'

export class Suite {
  readonly cases: Case[] = []
  readonly suites: Suite[] = []
  readonly hooks: Record<HookKind, Hook[]> = {
    beforeAll: [],
    afterAll: [],
    beforeEach: [],
    afterEach: [],
    beforeEachIt: [],
    afterEachIt: [],
  }

  constructor(
    readonly name: string,
    readonly isSkipped: boolean,
  ) {}
}

export interface TestData {
  suites?: {
    describe?: string[]
    params?: object
    items?: { it: string; params?: object[]; stress?: number }[]
  }[]
}

/** What passes between hypium, inside an app, and the runner outside it. */
export class TestChannel {
  /** An app has declared its tests. */
  readonly declared = new Listeners<[Suite, AppProcess]>()
  /** An assertion has been checked. It has an error if it failed. */
  readonly asserted = new Listeners<[Error | undefined]>()
  data: TestData = {}
  /** The names of the suite and the case that are running. */
  running: { suite: string; name: string } | undefined
}

export const testChannel = (): TestChannel => currentProcess().device.service(TestChannel)

/** The suites that a process is declaring. */
export class Declarations {
  readonly root = new Suite('', false)
  current = this.root

  describe(name: string, body: () => void, isSkipped: boolean): void {
    const outer = this.current
    this.current = new Suite(name, isSkipped || outer.isSkipped)
    outer.suites.push(this.current)
    try {
      body()
    } finally {
      this.current = outer
    }
  }
}
