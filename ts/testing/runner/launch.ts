import path from 'node:path'

import { ProjectError } from '../../arkts/project/config-file.js'
import type { SourceSet } from '../../arkts/project/source-set.js'
import { ModuleRegistry } from '../../arkts/registry.js'
import type { App } from '../../device/app.js'
import { UI_ABILITY } from '../../device/manifest.js'
import type { AppProcess } from '../../device/process.js'
import { AbilityManager } from '../../system/abilities/manager.js'
import { TestArguments } from '../../kits/TestKit/abilityDelegatorRegistry/index.js'
import * as hypium from '../../kits/TestKit/hypium/index.js'
import type { TestRunner } from '../../kits/TestKit/TestRunner/index.js'
import { findRunner } from './find-suites.js'
import type { LoadGuard } from './load-guard.js'
import type { SuiteSource } from './protocol.js'
import { testFilesOf } from './test-files.js'

const HYPIUM_GLOBALS = [
  'describe',
  'it',
  'expect',
  'beforeAll',
  'beforeEach',
  'afterEach',
  'afterAll',
] as const

/** Starts the app with hypium's functions as globals too, which tests use without importing. */
function startForTests(app: App, guard: LoadGuard): AppProcess {
  const process = app.start()
  const registry = process.local(ModuleRegistry)
  for (const name of HYPIUM_GLOBALS) registry.globals[name] = hypium[name]
  registry.aroundImport = guard.aroundImport
  return process
}

function firstAbilityOf({ components, mainElement }: SourceSet): string | undefined {
  const names = components.filter(({ type }) => type === UI_ABILITY).map(({ name }) => name)
  return names.find((name) => name === mainElement) ?? names[0]
}

/** Starts a module's device tests by its own runner, or else by its ability. Says if it had either. */
export async function startAsDeviceWould(
  app: App,
  tests: SourceSet,
  guard: LoadGuard,
  timeoutMs: number | undefined,
): Promise<boolean> {
  const { device, bundleName } = app
  const process = startForTests(app, guard)
  const runnerFile = findRunner(tests)
  device.service(TestArguments).parameters = {
    '-m': tests.name,
    '-p': (tests.declaration.package as string | undefined) ?? tests.name,
    ...(runnerFile && { '-s unittest': path.parse(runnerFile).name }),
    ...(timeoutMs && { '-s timeout': String(timeoutMs) }),
  }
  if (runnerFile === undefined) {
    const abilityName = firstAbilityOf(tests)
    if (abilityName === undefined) return false
    await device.service(AbilityManager).start({ bundleName, moduleName: tests.name, abilityName })
    return true
  }
  await process.run(async () => {
    const Runner = process.local(ModuleRegistry).load(runnerFile).default as
      typeof TestRunner | TestRunner
    const runner = typeof Runner === 'function' ? new Runner() : Runner
    runner.onPrepare?.()
    await runner.onRun()
  })
  return true
}

/** Declares the tests directly, for a project that leaves that to DevEco's generated code. */
export function declareDirectly(app: App, source: SuiteSource, guard: LoadGuard): void {
  const files = testFilesOf(source)
  if (files.length === 0)
    throw new Error('The app was started, but nothing in it called Hypium.hypiumTest.')
  const process = startForTests(app, guard)
  const manager = app.device.service(AbilityManager)
  manager.showWithoutAbility(process)
  process.run(() =>
    hypium.Hypium.hypiumTest(undefined, undefined, () => {
      for (const file of files) {
        const declare = guard.load(file, () => process.local(ModuleRegistry).load(file)).default
        if (typeof declare === 'function') (declare as () => void)()
        else if (path.basename(file).startsWith('List.'))
          throw new ProjectError(file, undefined, 'its default export is not a function')
      }
    }),
  )
}
