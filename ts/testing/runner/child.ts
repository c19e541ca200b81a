// The process that runs one suite. `ohkits test` replaces it if a case hangs it or brings it down.

import { once } from 'node:events'
import { Session } from 'node:inspector/promises'
import path from 'node:path'

import { manifestOfProject } from '../../arkts/install.js'
import { readProject } from '../../arkts/project/project.js'
import { readSourceSet } from '../../arkts/project/source-set.js'
import { formatLogEntry } from '../../device/log.js'
import type { AppProcess } from '../../device/process.js'
import { type Suite, TestChannel } from '../../kits/TestKit/hypium/suite.js'
import { TestDevice } from '../test-device.js'
import { AssertException } from '../../kits/TestKit/hypium/expect.js'
import { Attempt, originator } from './attempt.js'
import { Executor, plan } from './execute.js'
import { declareDirectly, startAsDeviceWould } from './launch.js'
import type { Job, Report } from './protocol.js'
import { pushFixtures, readTestConfig } from './test-config.js'
import { type Limits, waitFor } from './waiting.js'

const HEARTBEAT_MS = 250
const DEFAULT_REAL_MS = 10_000
/** With no timeout set, a case may sleep as long as it likes, within reason. */
const DEFAULT_VIRTUAL_MS = 7 * 86_400_000
/** Compiling counts as starting, and a large project's first run has much of it. */
const START_LIMITS: Limits = { realMs: 120_000, virtualMs: 60_000 }

/** Suites count on a device taking a moment to start: to store a context, or to answer a dialog. */
const START_UP_MS = 500

const report = (message: Report) => void process.send?.(message)

class SuiteRun {
  readonly unbuilt = new Set<string>()
  readonly device: TestDevice
  #attempt = new Attempt()

  constructor(private readonly job: Job & { dataDir: string }) {
    const { deviceType, realTime, log } = job.options
    this.device = new TestDevice({ deviceType }, { realTime, scratchDir: job.dataDir })
    const { system } = this.device
    system.crashed.add((error) => this.#crash(error))
    system.unbuiltUsed.add((name) =>
      [this.unbuilt, this.#attempt.unbuilt].forEach((set) => set.add(name)),
    )
    system.service(TestChannel).asserted.add((error) => {
      this.#attempt.assertions++
      if (error) this.#attempt.fail(error)
    })
    if (log) system.log.written.add((entry) => report({ type: 'log', line: formatLogEntry(entry) }))
    process.on('uncaughtException', (error) => this.#crash(error))
    system.rejected.add((reason) => this.#attempt.noteRejection(reason))
    process.on('unhandledRejection', (reason) => this.#attempt.noteRejection(reason))
  }

  async run(): Promise<void> {
    const { root, moduleDir, kind, options, startAt } = this.job
    const loading = {
      suite: path.relative(root, path.join(moduleDir, 'src', kind)),
      name: 'loading',
    }
    report({ type: 'begin', cases: [], limitMs: START_LIMITS.realMs })
    const started = await this.#start().catch((error: unknown) => this.#attempt.fail(error))
    if (!started) return report({ type: 'stray', result: this.#attempt.result(loading) })

    const timeoutMs = options.timeoutMs ?? started.timeoutMs
    const limits = {
      realMs: timeoutMs ?? DEFAULT_REAL_MS,
      virtualMs: timeoutMs ?? DEFAULT_VIRTUAL_MS,
    }
    const executor = new Executor({
      process: started.process,
      limits,
      report,
      enter: (attempt) => (this.#attempt = attempt),
    })
    await executor.run(plan(started.suite, options).slice(startAt))
  }

  /** An error from something that an earlier case left running is not the present case's. */
  #crash(error: unknown): void {
    const earlier = originator.getStore()?.reportedAs
    // A failed assertion has already been counted.
    if (earlier === undefined || error instanceof AssertException) return this.#attempt.crash(error)
    const late = new Attempt()
    late.fail(error)
    report({
      type: 'stray',
      result: late.result({ suite: earlier.suite, name: `${earlier.name} (after it ended)` }),
    })
  }

  async #start() {
    const { root, moduleDir, kind, options } = this.job
    const { system } = this.device
    const config = readTestConfig(root)
    const tests = kind === 'ohosTest' ? readSourceSet(path.join(moduleDir, 'src', kind)) : undefined
    const app = system.install(manifestOfProject(readProject(root), system, tests))
    for (const dir of new Set([...config.companions, ...(options.companions ?? [])]))
      await this.device.install(dir)
    pushFixtures(root, config.pushes, app)

    let declared: { suite: Suite; process: AppProcess } | undefined
    const isOver = new Promise<void>((resolve) => {
      system
        .service(TestChannel)
        .declared.add((suite, process) => resolve(void (declared ??= { suite, process })))
      system.crashed.add(() => resolve())
    })
    const starting = tests ? startAsDeviceWould(app, tests) : Promise.resolve(false)
    const hasNoStarter = new Promise<void>((resolve) => {
      starting.then(
        (hasStarter) => hasStarter || resolve(),
        (error: unknown) => resolve(this.#attempt.fail(error)),
      )
    })
    await waitFor(system.clock, Promise.race([isOver, hasNoStarter]), START_LIMITS, () => true)
    if (!declared && this.#attempt.canGoOn) declareDirectly(app, this.job)
    await this.device.clock.advance(options.realTime ? 0 : START_UP_MS)
    return declared && this.#attempt.canGoOn
      ? { ...declared, timeoutMs: config.timeoutMs }
      : undefined
  }
}

async function startCoverage(): Promise<Session> {
  const session = new Session()
  session.connect()
  await session.post('Profiler.enable')
  await session.post('Profiler.startPreciseCoverage', { callCount: true, detailed: true })
  return session
}

const [job] = (await once(process, 'message')) as [Job & { dataDir: string }]
process.on('disconnect', () => process.exit(1))
setInterval(report, HEARTBEAT_MS, { type: 'alive' })
Error.stackTraceLimit = 30

const profiler = job.options.coverage ? await startCoverage() : undefined
const run = new SuiteRun(job)
await run.run()
const scripts = (await profiler?.post('Profiler.takePreciseCoverage'))?.result ?? []
report({
  type: 'end',
  unbuilt: [...run.unbuilt],
  coverage: scripts.filter(
    ({ url }) => !url.startsWith(new URL('../..', import.meta.url).href) && url.startsWith('file:'),
  ),
})
