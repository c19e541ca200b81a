import type { AppProcess } from '../../device/process.js'
import { settle } from '../../device/settle.js'
import { Level, SkipError } from '../../kits/TestKit/hypium/index.js'
import { type Case, type Hook, type Suite, TestChannel } from '../../kits/TestKit/hypium/suite.js'
import { Attempt } from './attempt.js'
import type { CaseName, Report, RunOptions } from './protocol.js'
import type { Limits } from './waiting.js'

interface Planned extends Case, CaseName {
  /** The suites that it is in, the outermost first. */
  path: Suite[]
}

export interface Execution {
  process: AppProcess
  limits: Limits
  report(report: Report): void
  /** Makes this the attempt that assertions and crashes count against. */
  enter(attempt: Attempt): Attempt
}

/** In hypium's order: a suite's own cases, and then the suites within it. */
function flatten(suite: Suite, above: Suite[] = []): Planned[] {
  const path = [...above, suite]
  const name = path
    .map((each) => each.name)
    .filter(Boolean)
    .join('.')
  return [
    ...suite.cases.map((each) => ({ ...each, suite: name, path })),
    ...suite.suites.flatMap((each) => flatten(each, path)),
  ]
}

export function plan(root: Suite, { filter = '', levels }: RunOptions): Planned[] {
  const pattern = new RegExp(filter)
  const hasLevel = ({ attributes }: Case) =>
    levels?.some((level) => attributes & (Level.LEVEL0 << level)) ?? true
  return flatten(root).filter(
    (each) => pattern.test(`${each.suite}#${each.name}`) && hasLevel(each),
  )
}

/** Runs the cases of one process, with their hooks. */
export class Executor {
  readonly #channel: TestChannel

  constructor(private readonly execution: Execution) {
    this.#channel = execution.process.device.service(TestChannel)
  }

  /** `cases` are all within the suite at `depth` of their paths. */
  async run(cases: Planned[], depth = 0, setUp: Attempt[] = []): Promise<void> {
    const suite = cases[0]?.path[depth]
    if (suite === undefined) return
    const isNeeded =
      cases.some(({ isSkipped }) => !isSkipped) && setUp.every(({ canGoOn }) => canGoOn)
    const before = this.#begin(cases)
    if (isNeeded) await this.#runHooks(before, suite.hooks.beforeAll)

    for (const each of cases.filter(({ path }) => path.length === depth + 1))
      await this.#runCase(each, [...setUp, before])
    for (const inner of suite.suites)
      await this.run(
        cases.filter(({ path }) => path[depth + 1] === inner),
        depth + 1,
        [...setUp, before],
      )

    if (!isNeeded || suite.hooks.afterAll.length === 0) return
    const after = this.#begin([])
    await this.#runHooks(after, suite.hooks.afterAll)
    const result = after.result({ suite: cases[0]!.suite, name: 'afterAll' })
    if (result.status === 'failed') this.execution.report({ type: 'stray', result })
  }

  async #runCase(planned: Planned, setUp: Attempt[]): Promise<void> {
    const { name, path, body } = planned
    const attempt = this.#begin([planned])
    for (const each of setUp) attempt.inherit(each)
    if (planned.isSkipped) attempt.fail(new SkipError())
    this.#channel.running = planned

    const own = path.at(-1)!.hooks
    const relevant = (hooks: Hook[]) => hooks.filter(({ only }) => only?.includes(name) ?? true)
    for (const data of attempt.canGoOn ? this.#dataFor(planned) : []) {
      await this.#runHooks(
        attempt,
        relevant([...path.flatMap(({ hooks }) => hooks.beforeEachIt), ...own.beforeEach]),
      )
      if (attempt.canGoOn)
        await attempt.run(this.execution.process, body, this.execution.limits, data)
      await this.#runHooks(
        attempt,
        relevant([
          ...own.afterEach,
          ...path.toReversed().flatMap(({ hooks }) => hooks.afterEachIt),
        ]),
      )
    }
    // What the case left to run at once is still its own.
    await settle(this.execution.process.device).catch((error: unknown) => attempt.fail(error))
    this.execution.report({ type: 'result', result: attempt.result(planned) })
  }

  /** One entry for each run of a case, from `Hypium.setData`. */
  #dataFor({ path, name }: Planned): unknown[] {
    const suite = this.#channel.data.suites?.find(({ describe }) =>
      describe?.includes(path.at(-1)!.name),
    )
    const { params = [{}], stress = 1 } = suite?.items?.find(({ it }) => it === name) ?? {}
    return Array.from({ length: stress }, () =>
      params.map((each) => ({ ...suite?.params, ...each })),
    ).flat()
  }

  async #runHooks(attempt: Attempt, hooks: Hook[]): Promise<void> {
    for (const { body } of hooks)
      await attempt.run(this.execution.process, body, this.execution.limits)
  }

  #begin(cases: CaseName[]): Attempt {
    const { execution } = this
    execution.report({
      type: 'begin',
      cases: cases.map(({ suite, name }) => ({ suite, name })),
      limitMs: execution.limits.realMs,
    })
    return execution.enter(new Attempt())
  }
}
