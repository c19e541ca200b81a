import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs'
import path from 'node:path'
import * as v from 'valibot'

import { APLS, type Signing } from '../../device/permissions/signing.js'
import {
  lineOfPath,
  listOf,
  ProjectError,
  readConfig,
  readConfigIfAny,
  readText,
} from './config-file.js'
import { type AppDeclaration, appDeclaration, readSourceSet, type SourceSet } from './source-set.js'

export interface ProjectModule {
  dir: string
  main: SourceSet | undefined
}

/** A HarmonyOS project, as DevEco saves it. */
export interface Project {
  root: string
  app: AppDeclaration
  modules: ProjectModule[]
  signing: Signing & { isSystem?: boolean }
}

const BUILD_PROFILE = 'build-profile.json5'

const buildProfile = v.object({
  app: v.optional(
    v.object({
      signingConfigs: listOf(
        v.object({ material: v.optional(v.object({ profile: v.optional(v.string()) })) }),
      ),
    }),
  ),
  modules: listOf(v.object({ name: v.string(), srcPath: v.string() })),
})

export const subfolders = (dir: string): string[] =>
  existsSync(dir)
    ? readdirSync(dir, { withFileTypes: true })
        .filter((entry) => entry.isDirectory())
        .map(({ name }) => path.join(dir, name))
    : []

const isModule = (dir: string) =>
  ['main', 'ohosTest', 'test'].some((set) => existsSync(path.join(dir, 'src', set)))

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

/** The project that a folder is, or is a module of. */
export function findRoot(dir: string): string {
  if (!existsSync(dir)) throw new ProjectError(dir, undefined, 'no such folder')
  const start = realpathSync(dir)
  const isRoot = (folder: string) =>
    existsSync(path.join(folder, 'AppScope')) || subfolders(folder).some(isModule)
  if (!isModule(start)) return start
  for (let folder = start; folder !== path.dirname(folder); folder = path.dirname(folder)) {
    if (existsSync(path.join(folder, 'AppScope'))) return folder
  }
  return isRoot(path.dirname(start)) && existsSync(path.join(start, '..', BUILD_PROFILE))
    ? path.dirname(start)
    : start
}

export function readProject(dir: string): Project {
  const root = findRoot(dir)
  const profileFile = path.join(root, BUILD_PROFILE)
  const profile = readConfigIfAny(profileFile, buildProfile)
  const listed = profile?.modules.map(({ srcPath }, index) => {
    if (existsSync(path.resolve(root, srcPath))) return path.resolve(root, srcPath)
    throw new ProjectError(
      profileFile,
      lineOfPath(readText(profileFile), ['modules', index, 'srcPath']),
      `the module folder ${srcPath} does not exist`,
    )
  })
  const folders = listed?.length ? listed : [root, ...subfolders(root)].filter(isModule)
  if (folders.length === 0)
    throw new ProjectError(
      root,
      undefined,
      `not a HarmonyOS project: it has no ${BUILD_PROFILE} and no module`,
    )
  const modules = folders.map((folder) => ({
    dir: folder,
    main: readSourceSet(path.join(folder, 'src', 'main')),
  }))
  const app =
    modules.find(({ main }) => main?.app)?.main?.app ??
    readConfig(path.join(root, 'AppScope', 'app.json5'), v.object({ app: appDeclaration })).app
  const signing = readSigning(
    findProfile(root, profile?.app?.signingConfigs.map(({ material }) => material?.profile) ?? []),
  )
  return { root, app, modules, signing }
}
