import { existsSync, readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'

import { APLS, type Signing } from '../../device/permissions/signing.js'
import { Build, type BuildChoice, type BuildModule } from './build.js'
import { appOf } from './build-constants.js'
import { BUILD_PROFILE } from './build-profile.js'
import { ProjectError } from './config-file.js'
import { findRoot } from './folders.js'
import { Libraries, type Library, resourceDirsOf } from './libraries.js'
import { type AppDeclaration, readSourceSet, type SourceSet } from './source-set.js'

export { subfolders } from './folders.js'

export interface ProjectModule extends Library {
  main: SourceSet | undefined
  /** All that it depends on, directly or not, nearest first. */
  libraries: Library[]
}

/** One product of a HarmonyOS project, as DevEco saves it. */
export interface Project {
  root: string
  build: Build
  app: AppDeclaration
  appResourceDirs: string[]
  modules: ProjectModule[]
  /** The libraries in use that are not among its modules. */
  packages: Library[]
  signing: Signing & { isSystem?: boolean }
}

/** A signing profile is JSON inside a PKCS #7 envelope, whose signature means nothing here. */
function readSigning(file: string | undefined): Project['signing'] {
  if (file === undefined) return {}
  const text = readFileSync(file, 'latin1')
  const field = (name: string) =>
    new RegExp(`"${name}"\\s*:\\s*("[^"]*"|\\[[^\\]]*\\])`).exec(text)?.[1]?.match(/[\w.-]+/g) ?? []
  return {
    apl: APLS.find((apl) => apl === field('apl')[0]),
    acls: field('allowed-acls'),
    appIdentifier: field('app-identifier')[0],
    isSystem: field('app-feature')[0] === 'hos_system_app',
  }
}

function findProfile(root: string, named: (string | undefined)[]): string | undefined {
  const folder = path.join(root, 'signature')
  const beside = existsSync(folder)
    ? readdirSync(folder).map((name) => path.join(folder, name))
    : []
  return [...named.map((file) => path.resolve(root, file ?? '')), ...beside].find(
    (file) => file.endsWith('.p7b') && existsSync(file),
  )
}

/** The product's own signing profile comes first. */
function signingOf({ root, profile, product }: Build): Project['signing'] {
  const configs = profile?.app?.signingConfigs ?? []
  const named = [...configs.filter(({ name }) => name === product.signingConfig), ...configs]
  return readSigning(
    findProfile(
      root,
      named.map(({ material }) => material?.profile),
    ),
  )
}

function readModule({ dir, target }: BuildModule, libraries: Libraries): ProjectModule {
  const main = readSourceSet(path.join(dir, 'src', 'main'), target)
  return { ...libraries.at(dir), main, libraries: libraries.usedBy(dir) }
}

export function readProject(dir: string, choice: BuildChoice = {}): Project {
  const root = findRoot(dir)
  const build = new Build(root, choice)
  if (build.modules.length === 0)
    throw new ProjectError(
      root,
      undefined,
      build.profile?.modules.length
        ? `no module has a target that applies to the product "${build.product.name}"`
        : `not a HarmonyOS project: it has no ${BUILD_PROFILE} and no module`,
    )
  const libraries = new Libraries(build)
  const modules = build.modules.map((module) => readModule(module, libraries))
  const app = modules.find(({ main }) => main?.app)?.main?.app ?? appOf(build)
  if (!app) throw new ProjectError(path.join(root, 'AppScope/app.json5'), undefined, 'no such file')
  const used = new Set(modules.flatMap((module) => module.libraries))
  return {
    root,
    build,
    app,
    appResourceDirs: resourceDirsOf(
      root,
      build.product.resource?.directories,
      'AppScope/resources',
    ),
    modules,
    packages: [...used].filter((library) => !modules.some((module) => module.dir === library.dir)),
    signing: signingOf(build),
  }
}
