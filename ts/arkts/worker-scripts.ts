// From the path that an app gives a worker to the script's source.

import path from 'node:path'
import { fileURLToPath } from 'node:url'

import type { Build } from './project/build.js'
import { ancestors } from './project/folders.js'
import { findSource } from './project/source-set.js'
import { findImport } from './resolve.js'

/** The app's file that is nearest on the stack. Only app code is run through `eval`. */
function callingFile(): string | undefined {
  const original: unknown = Reflect.get(Error, 'prepareStackTrace')
  Error.prepareStackTrace = (_, sites) => sites
  try {
    const url = (new Error().stack as unknown as NodeJS.CallSite[])
      .filter((site) => site.isEval())
      .map((site) => site.getScriptNameOrSourceURL())
      .find((each) => each?.startsWith('file:'))
    return url ? fileURLToPath(url) : undefined
  } finally {
    Reflect.set(Error, 'prepareStackTrace', original)
  }
}

/** `entry/ets/…`, `@library/ets/…` or `@bundle:com.example.app/entry/ets/…`. */
function inModule(url: string, build: Build, caller: string | undefined): string | undefined {
  const [, owner, script] = /^(?:@bundle:[^/]+\/(?:[^/@]+@)?|\/)?(.+?)\/(ets\/.+)$/.exec(url) ?? []
  if (owner === undefined || script === undefined || owner.startsWith('.')) return undefined
  const name = owner.replace(/^@/, '')
  const own = build.modules
    .filter((module) => name === module.name || name === `${module.name}_test`)
    .flatMap(({ dir }) => ['main', 'ohosTest'].map((set) => path.join(dir, 'src', set, script)))
    .map(findSource)
    .find(Boolean)
  if (own !== undefined || caller === undefined) return own
  return [name, owner]
    .map((each) => findImport(`${each}/src/main/${script}`, caller, build))
    .find(Boolean)
}

/** A relative path starts at the calling file, or in the FA model at its ability's folder above. */
function nearCaller(url: string, build: Build, caller: string): string | undefined {
  const folder = path.dirname(caller)
  const moduleDir = build.moduleOf(caller)?.dir ?? folder
  return ancestors(folder)
    .filter((each) => each.startsWith(moduleDir))
    .map((each) => findSource(path.join(each, url)))
    .find(Boolean)
}

export function findWorkerScript(url: string, build: Build): string | undefined {
  const caller = callingFile()
  return inModule(url, build, caller) ?? (caller && nearCaller(url, build, caller))
}
