import { realpathSync, readdirSync } from 'node:fs'
import path from 'node:path'

import { type Build, identityOf, type ModuleType } from './build.js'
import { isFolder } from './folders.js'

/** A module of the project, or a package that it uses. */
export interface Library {
  name: string
  type: ModuleType
  dir: string
  /** Where two have the same resource, the earlier wins. */
  resourceDirs: string[]
}

/** The folders that a `resource.directories` names, or else the usual one. */
export const resourceDirsOf = (dir: string, named: string[] | undefined, usual: string): string[] =>
  (named?.length ? named : [usual]).map((each) => path.resolve(dir, each))

/** The real folders of what is linked into one oh_modules. */
function installedIn(dir: string): string[] {
  const within = (folder: string): string[] =>
    (isFolder(folder) ? readdirSync(folder).sort() : [])
      .filter((name) => !name.startsWith('.'))
      .flatMap((name) =>
        name.startsWith('@') ? within(path.join(folder, name)) : path.join(folder, name),
      )
  return within(path.join(dir, 'oh_modules'))
    .filter(isFolder)
    .map((link) => realpathSync(link))
}

/** Who depends on whom in one build. */
export class Libraries {
  readonly #libraries = new Map<string, Library>()

  constructor(private readonly build: Build) {}

  at(dir: string): Library {
    if (!this.#libraries.has(dir)) this.#libraries.set(dir, this.#read(dir))
    return this.#libraries.get(dir)!
  }

  /** All that a module depends on, directly or not, nearest first. The project's own dependencies count. */
  usedBy(moduleDir: string): Library[] {
    const { packages, root } = this.build
    const declared = (dir: string, withDev: boolean) =>
      packages
        .declaredBy(dir)
        .flatMap((each) => (each.dir && (withDev || !each.isDev) ? each.dir : []))
    const found = new Set(
      [moduleDir, root].flatMap((dir) => [...declared(dir, true), ...installedIn(dir)]),
    )
    // A set's iteration goes on to what is added meanwhile.
    for (const dir of found) for (const next of declared(dir, false)) found.add(next)
    found.delete(moduleDir)
    return [...found].map((dir) => this.at(dir))
  }

  #read(dir: string): Library {
    const module = this.build.modules.find((each) => each.dir === dir)
    const manifest = this.build.packages.manifestOf(dir)
    const { name = manifest?.name ?? path.basename(dir), type = 'har' } = module ?? identityOf(dir)
    const { directories } = (module ? module.target : manifest?.metadata)?.resource ?? {}
    return { name, type, dir, resourceDirs: resourceDirsOf(dir, directories, 'src/main/resources') }
  }
}
