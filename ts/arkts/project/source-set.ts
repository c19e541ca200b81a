import { existsSync } from 'node:fs'
import path from 'node:path'
import * as v from 'valibot'

import { bundleNameSchema, type Component, UI_ABILITY } from '../../device/manifest.js'
import { defined } from '../../util/defined.js'
import type { BuildTarget } from './build-profile.js'
import { lineOfPath, listOf, ProjectError, readConfig, readText } from './config-file.js'

/** A component as its manifest declares it, with the file that has its code. */
export interface ComponentSource extends Omit<Component, 'load'> {
  file: string
  /** For the FA model: its first page, with no extension. */
  firstPage?: string
}

/** `src/main` or `src/ohosTest` of one module. */
export interface SourceSet {
  dir: string
  name: string
  model: 'stage' | 'fa'
  declaration: Record<string, unknown>
  mainElement?: string | undefined
  stageFile?: string | undefined
  components: ComponentSource[]
  permissions: string[]
  /** The only pages that it has, where its target lists them. */
  pages?: string[] | undefined
  /** The FA model has no app.json5, and says this in each module. */
  app?: AppDeclaration
}

const text = v.optional(v.string())
const named = v.looseObject({ name: v.string() })

export const appDeclaration = v.looseObject({
  bundleName: bundleNameSchema,
})
export type AppDeclaration = v.InferOutput<typeof appDeclaration>

const moduleName = v.pipe(
  v.string(),
  v.regex(/^[a-z][\w.-]*$/i, 'A module name looks like "entry"'),
)

const componentFields = {
  name: v.string(),
  exported: v.optional(v.boolean()),
  visible: v.optional(v.boolean()),
  permissions: listOf(v.string()),
  skills: listOf(
    v.looseObject({
      actions: listOf(v.string()),
      entities: listOf(v.string()),
      uris: listOf(v.looseObject({})),
    }),
  ),
  launchType: v.optional(
    v.picklist(['singleton', 'multiton', 'standard', 'specified', 'singleMission']),
  ),
}
const stageFields = {
  ...componentFields,
  srcEntry: text,
  srcEntrance: text,
  metadata: listOf(
    v.looseObject({ name: v.optional(v.string(), ''), value: text, resource: text }),
  ),
}

const moduleJson = v.object({
  module: v.looseObject({
    name: moduleName,
    srcEntry: text,
    srcEntrance: text,
    mainElement: text,
    abilities: listOf(v.looseObject(stageFields)),
    extensionAbilities: listOf(v.looseObject({ ...stageFields, type: v.string() })),
    requestPermissions: listOf(named),
  }),
})

const configJson = v.object({
  app: v.intersect([
    appDeclaration,
    v.looseObject({
      version: v.optional(v.looseObject({ code: v.optional(v.number()), name: text })),
    }),
  ]),
  module: v.looseObject({
    mainAbility: text,
    distro: v.optional(v.looseObject({ moduleName }), { moduleName: 'entry' }),
    abilities: listOf(
      v.looseObject({
        ...componentFields,
        type: v.optional(v.string(), 'page'),
        srcPath: v.optional(v.string(), ''),
        srcLanguage: v.optional(v.string(), 'js'),
      }),
    ),
    js: listOf(v.looseObject({ name: v.string(), pages: listOf(v.string()) })),
    reqPermissions: listOf(named),
  }),
})

export const SOURCE_EXTENSIONS = ['.ets', '.ts', '.js']

/** The file that a path means, with whichever extension it really has. */
export function findSource(file: string): string | undefined {
  const base = file.replace(/\.(ets|ts|js)$/, '')
  return [
    ...(base === file ? [] : [file]),
    ...SOURCE_EXTENSIONS.map((extension) => base + extension),
  ].find((each) => existsSync(each))
}

function readStageSet(dir: string, file: string, target?: BuildTarget): SourceSet {
  const { module } = readConfig(file, moduleJson)
  for (const ability of module.abilities) {
    const { icon, label, launchType } =
      target?.source?.abilities?.find(({ name }) => name === ability.name) ?? {}
    Object.assign(ability, defined({ icon, label, launchType }))
  }
  const locate = (entry: string | undefined, ...keys: unknown[]) => {
    const found = entry && findSource(path.join(dir, entry))
    if (found) return found
    const problem = entry ? `srcEntry names ${entry}, which does not exist` : 'srcEntry is missing'
    throw new ProjectError(
      file,
      lineOfPath(readText(file), ['module', ...keys, 'srcEntry']),
      problem,
    )
  }
  const components = (['abilities', 'extensionAbilities'] as const).flatMap((list) =>
    module[list].map((declaration, index) => ({
      name: declaration.name,
      moduleName: module.name,
      type: list === 'abilities' ? UI_ABILITY : String(declaration.type),
      exported: declaration.exported ?? declaration.visible ?? false,
      permissions: declaration.permissions,
      skills: declaration.skills,
      metadata: declaration.metadata,
      declaration,
      file: locate(declaration.srcEntry ?? declaration.srcEntrance, list, index),
    })),
  )
  const stage = module.srcEntry ?? module.srcEntrance
  return {
    dir,
    name: module.name,
    model: 'stage',
    declaration: module,
    components,
    mainElement: module.mainElement,
    stageFile: stage && locate(stage),
    pages: target?.source?.pages,
    permissions: module.requestPermissions.map(({ name }) => name),
  }
}

function readFaSet(dir: string, file: string): SourceSet {
  const { app, module } = readConfig(file, configJson)
  const components = module.abilities
    .filter(({ type }) => type === 'page')
    .map((declaration) => {
      const { name, permissions, skills, srcLanguage, srcPath, visible = false } = declaration
      const folder = path.join(dir, srcLanguage, srcPath || 'default')
      const [page] = (module.js.find((each) => each.name === name) ?? module.js[0])?.pages ?? []
      const file = findSource(path.join(folder, 'app')) ?? ''
      return {
        name,
        moduleName: module.distro.moduleName,
        type: UI_ABILITY,
        exported: visible,
        permissions,
        skills,
        metadata: [],
        declaration,
        file,
        firstPage: page && path.join(folder, page),
      }
    })
  return {
    dir,
    name: module.distro.moduleName,
    model: 'fa',
    declaration: module,
    components,
    mainElement: module.mainAbility,
    permissions: module.reqPermissions.map(({ name }) => name),
    app: { ...app, versionCode: app.version?.code, versionName: app.version?.name },
  }
}

/** The source set in a folder, if the folder has a manifest. */
export function readSourceSet(dir: string, target?: BuildTarget): SourceSet | undefined {
  const [stage, fa] = [path.join(dir, 'module.json5'), path.join(dir, 'config.json')]
  if (existsSync(stage)) return readStageSet(dir, stage, target)
  return existsSync(fa) ? readFaSet(dir, fa) : undefined
}
