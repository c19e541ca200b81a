import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import * as v from 'valibot'

import { listOf, readConfigIfAny } from '../../arkts/project/config-file.js'
import { subfolders } from '../../arkts/project/project.js'
import type { App } from '../../device/app.js'

const testJson = v.object({
  driver: v.optional(
    v.object({
      'testcase-timeout': v.optional(
        v.pipe(v.union([v.number(), v.string()]), v.transform(Number)),
      ),
    }),
  ),
  kits: listOf(v.object({ 'test-file-name': listOf(v.string()), push: listOf(v.string()) })),
})

/** What a project's Test.json asks for. */
export interface TestConfig {
  timeoutMs: number | undefined
  /** The projects that build the other packages that it installs. */
  companions: string[]
  /** `source->destination`. */
  pushes: string[]
}

/** A companion is a project nearby whose BUILD.gn gives the package's name. */
function findCompanions(root: string, packages: string[]): string[] {
  const builds = (dir: string) => {
    const file = path.join(dir, 'BUILD.gn')
    const name = existsSync(file)
      ? /hap_name\s*=\s*"([^"]+)"/.exec(readFileSync(file, 'latin1'))?.[1]
      : undefined
    return packages.includes(`${name}.hap`)
  }
  return packages.length < 2
    ? []
    : [...subfolders(path.dirname(root)), ...subfolders(root)].filter(
        (dir) => dir !== root && builds(dir),
      )
}

export function readTestConfig(root: string): TestConfig {
  const { driver, kits = [] } = readConfigIfAny(path.join(root, 'Test.json'), testJson) ?? {}
  return {
    timeoutMs: driver?.['testcase-timeout'] || undefined,
    companions: findCompanions(
      root,
      kits.flatMap((kit) => kit['test-file-name']),
    ),
    pushes: kits.flatMap(({ push }) => push),
  }
}

/** A source is a path in the build's output, so it means the file whose own path ends most like it. */
function findFixture(files: string[], source: string): string | undefined {
  const segments = source.split('/')
  for (let start = 0; start < segments.length; start++) {
    const ending = path.join(path.sep, ...segments.slice(start))
    const found = files.find((file) => `${path.sep}${file}`.endsWith(ending))
    if (found) return found
  }
  return undefined
}

/** Copies the fixtures that the project has into the app's folder. */
export function pushFixtures(root: string, pushes: string[], app: App): void {
  const files = pushes.length > 0 ? readdirSync(root, { recursive: true, encoding: 'utf8' }) : []
  for (const push of pushes) {
    const [from = '', to = ''] = push.split('->').map((part) => part.trim())
    const source = findFixture(files, from)
    const inApp = to.replace(
      /^\/data\/app\/(el\d)\/\d+\/(base|database)\/[^/]+/,
      '/data/storage/$1/$2',
    )
    if (source === undefined || !inApp.startsWith('/data/storage/')) {
      app.device.log.warn('Test.json', `The fixture ${push} was not pushed.`)
      continue
    }
    const isFolder = inApp.endsWith('/') || path.extname(inApp) === ''
    const target = app.sandbox.toHost(isFolder ? `${inApp}/${path.basename(from)}` : inApp)
    mkdirSync(path.dirname(target), { recursive: true })
    copyFileSync(path.join(root, source), target)
  }
}
