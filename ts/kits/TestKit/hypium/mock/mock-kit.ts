import { check } from '../expect.js'
import { has } from '../release.js'
import { testChannel } from '../suite.js'
import { BaseMockKit } from './base-kit.js'
import { replaceValue } from './members.js'
import type { Method } from './stubs.js'

export class MockKit extends BaseMockKit {
  #isCleared = false

  constructor() {
    super(testChannel().release)
  }

  mockPrivateFunc(target: object, name: string): Method {
    const method: unknown = Reflect.get(target, name)
    if (!method) throw new Error(`No such method: ${name}`)
    return this.mockFunc(target, method)
  }

  mockProperty(target: object, name: string, value: unknown): void {
    this.requireUsable()
    const exists = has(this.release, 'mockOwnProperty')
      ? Object.hasOwn(target, name)
      : Reflect.get(target, name) !== undefined
    if (!exists) throw new Error(`No such property: ${name}`)
    const isMocked = this.replacements.some((each) => each.target === target && each.key === name)
    const replacement = replaceValue(target, name, value)
    if (!isMocked) this.replacements.push(replacement)
  }

  clearAll(): void {
    this.#isCleared = true
  }

  protected answer(action: Method | undefined, self: unknown, args: unknown[]): unknown {
    return action?.apply(self, args)
  }

  protected checkExactly(holds: boolean, problem: string): void {
    check(holds, () => problem)
  }

  protected requireUsable(): void {
    if (this.#isCleared)
      throw new TypeError(
        'After clearAll(), a MockKit and its mocks cannot be used. clear(object) puts methods back.',
      )
  }
}
