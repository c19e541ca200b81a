import path from 'node:path'

import { ProjectError } from '../../arkts/project/config-file.js'
import { subfolders } from '../../arkts/project/project.js'
import { findSource, type SourceSet } from '../../arkts/project/source-set.js'
import { ModuleRegistry } from '../../arkts/registry.js'
import type { App } from '../../device/app.js'
import { UI_ABILITY } from '../../device/manifest.js'
import type { AppProcess } from '../../device/process.js'
import { AbilityManager } from '../../kits/AbilityKit/system/manager.js'
import { TestArguments } from '../../kits/TestKit/abilityDelegatorRegistry/index.js'
import * as hypium from '../../kits/TestKit/hypium/index.js'
import type { TestRunner } from '../../kits/TestKit/TestRunner/index.js'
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
function startForTests(app: App): AppProcess {
  const process = app.start()
  for (const name of HYPIUM_GLOBALS) process.local(ModuleRegistry).globals[name] = hypium[name]
  return process
}

function findRunner({ dir }: SourceSet): string | undefined {
  const folders = [...subfolders(path.join(dir, 'ets')), ...subfolders(path.join(dir, 'js'))]
  return folders
    .map((folder) => findSource(path.join(folder, 'OpenHarmonyTestRunner')))
    .find(Boolean)
}

/** Starts a module's device tests by its own runner, or else by its test ability. Says if it had either. */
export async function startAsDeviceWould(app: App, tests: SourceSet): Promise<boolean> {
  const { device, bundleName } = app
  const process = startForTests(app)
  const runnerFile = findRunner(tests)
  const ability = tests.components.find(({ type }) => type === UI_ABILITY)
  device.service(TestArguments).parameters = {
    '-m': tests.name,
    '-p': (tests.declaration.package as string | undefined) ?? tests.name,
  }
  if (runnerFile === undefined) {
    if (ability)
      await device
        .service(AbilityManager)
        .start({ bundleName, moduleName: tests.name, abilityName: ability.name })
    return ability !== undefined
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
export function declareDirectly(app: App, source: SuiteSource): void {
  const process = startForTests(app)
  const manager = app.device.service(AbilityManager)
  manager.showWithoutAbility(process)
  process.run(() =>
    hypium.Hypium.hypiumTest(undefined, undefined, () => {
      for (const file of testFilesOf(source)) {
        const declare = process.local(ModuleRegistry).load(file).default
        if (typeof declare === 'function') (declare as () => void)()
        else if (path.basename(file).startsWith('List.'))
          throw new ProjectError(file, undefined, 'its default export is not a function')
      }
    }),
  )
}
