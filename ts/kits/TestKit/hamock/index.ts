import { BASIC_MATCHERS } from '../hypium/mock/argument-matchers.js'
import { BaseMockKit } from '../hypium/mock/base-kit.js'
import { createStubs, type Method } from '../hypium/mock/stubs.js'

export { when } from '../hypium/mock/when.js'

/** hamock 1.0.0 is the MockKit that hypium had in this release. */
const FORKED_AT = 15

export const ArgumentMatchers = BASIC_MATCHERS

export class MockKit extends BaseMockKit {
  constructor() {
    super(FORKED_AT)
  }

  clearAll(): void {
    for (const mock of this.mocks) {
      mock.stubs = createStubs(this.release)
      mock.calls = []
    }
    this.replacements = []
  }

  /** An action's `this` is the kit. */
  protected answer(action: Method | undefined, _self: unknown, args: unknown[]): unknown {
    return action?.apply(this, args)
  }

  protected requireUsable(): void {}

  protected checkExactly(holds: boolean, problem: string): void {
    if (!holds) throw new Error(problem)
  }
}

/** Marks a method for DevEco's Previewer. Every other build drops it (ets-loader's process_mock.js). */
export function MockSetup(): void {}
