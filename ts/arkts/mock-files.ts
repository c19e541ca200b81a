// Files of a project that stand in for modules: src/mock/mock-config.json5, and `setMockList`.

import path from 'node:path'
import * as v from 'valibot'

import type { App } from '../device/app.js'
import type { Device } from '../device/device.js'
import { Mocks } from '../device/mocks.js'
import { isProvided } from './platform.js'
import { Build } from './project/build.js'
import { lineOfPath, ProjectError, readConfigIfAny, readText } from './project/config-file.js'
import { isFile } from './project/folders.js'
import { fileAt } from './project/source-files.js'
import { ModuleRegistry } from './registry.js'
import { findImport } from './resolve.js'

const mockConfig = v.pipe(
  v.custom<unknown>((value) => !Array.isArray(value), 'Expected an object, and not a list'),
  v.record(v.string(), v.object({ source: v.pipe(v.string(), v.nonEmpty()) })),
)

/** For each module, the file that stands in for it, as seen from the folder of the module under test. */
export type MockList = Record<string, string>

/** Reads a module's mock-config.json5, and checks it as hvigor's PreBuild task does. */
export function readMockConfig(moduleDir: string): MockList {
  const file = path.join(moduleDir, 'src/mock/mock-config.json5')
  const entries = Object.entries(readConfigIfAny(file, mockConfig) ?? {})
  for (const [name, { source }] of entries) {
    if (sourceFile(source, moduleDir)) continue
    const line = lineOfPath(readText(file), [name, 'source'])
    throw new ProjectError(file, line, `the source ${source} is not a file in ${moduleDir}`)
  }
  return Object.fromEntries(entries.map(([name, { source }]) => [name, source]))
}

const sourceFile = (source: string, moduleDir: string) =>
  fileAt(path.resolve(moduleDir, source.replaceAll('\\', '/')))

/** The files that stand in for modules in one device's app under test. */
export class MockFiles {
  /** The folder of the module under test. Default: the app's entry module. */
  moduleDir: string | undefined
  readonly #withdrawals: (() => void)[] = []

  constructor(private readonly device: Device) {}

  /** Replaces the list, for what the app imports from here on. */
  use(app: App, list: MockList): void {
    for (const withdraw of this.#withdrawals.splice(0)) withdraw()
    const { root, ...choice } = app.manifest.builtFrom ?? {}
    if (root === undefined || Object.keys(list).length === 0) return
    const build = new Build(root, choice)
    const dir = this.moduleDir ?? build.modules.find(({ type }) => type === 'entry')?.dir ?? root
    const find = (specifier: string) =>
      findImport(specifier, path.join(dir, 'oh-package.json5'), build)
    const fileOf = (name: string) => {
      if (isProvided(name) || name.startsWith('.')) return undefined
      const own = path.join(dir, 'src/main/ets', name.replaceAll('\\', '/'))
      return isFile(own) ? own : find(name)
    }
    const entries = Object.entries(list).map(([name, source]) => ({
      // The runtime spells `@ohos.router` as `@ohos:router`.
      name: name.replace(/^@(ohos|hms):/, '@$1.'),
      source,
      file: sourceFile(source, dir) ?? find(source),
    }))

    for (const { name, source, file } of entries) {
      const withdraw = this.device.service(Mocks).set(fileOf(name) ?? name, (process, importer) => {
        // What a mock imports is always the original (ets-loader's module_source_file.js).
        if (process.app !== app || entries.some((each) => each.file === importer)) return undefined
        if (file) return process.local(ModuleRegistry).load(file)
        throw new ProjectError(importer, undefined, `the mock of ${name}, ${source}, is not a file`)
      })
      this.#withdrawals.push(withdraw)
    }
  }
}
