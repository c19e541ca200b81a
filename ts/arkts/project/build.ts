import { existsSync, realpathSync } from 'node:fs'
import path from 'node:path'
import * as v from 'valibot'

import {
  BUILD_PROFILE,
  type BuildOption,
  type BuildTarget,
  type ModuleProfile,
  moduleProfile,
  type Product,
  type ProjectProfile,
  projectProfile,
} from './build-profile.js'
import { lineOfPath, ProjectError, readConfigIfAny, readText } from './config-file.js'
import { ancestors, findRoot, hasAppScope, isModule, subfolders } from './folders.js'
import { Packages } from './packages.js'

const DEFAULT = 'default'
const TEST_TARGET = 'ohosTest'
const PRESET_MODES = ['debug', 'release', 'test']
const MODULE_TYPES = ['entry', 'feature', 'har', 'shared'] as const

export type ModuleType = (typeof MODULE_TYPES)[number]

/** What DevEco's product menu chooses. */
export interface BuildChoice {
  /** One of the `products` in build-profile.json5. Default: `default`. */
  product?: string | undefined
  /** `debug`, `release`, `test`, or one of its `buildModeSet`. Default: `debug`. */
  buildMode?: string | undefined
}

/** A module, as the chosen product builds it. */
export interface BuildModule {
  name: string
  type: ModuleType
  dir: string
  target: BuildTarget
  /** All that apply to it. Where two set the same thing, the earlier wins. */
  options: BuildOption[]
}

const moduleIdentity = v.object({
  module: v.object({ name: v.string(), type: v.optional(v.string()) }),
})

/** The name and type that a module or package gives itself. The FA model's have neither here. */
export function identityOf(dir: string): { name?: string; type?: ModuleType } {
  const main = path.join(dir, 'src/main')
  // A packed HAR has module.json.
  const { name, type } =
    (
      readConfigIfAny(path.join(main, 'module.json5'), moduleIdentity) ??
      readConfigIfAny(path.join(main, 'module.json'), moduleIdentity)
    )?.module ?? {}
  return { name, type: MODULE_TYPES.find((each) => each === type) }
}

/** The entry of `buildOptionSet` with this name, then those that it copies from. */
function optionSet(profile: ModuleProfile, name: string): BuildOption[] {
  const chain: ModuleProfile['buildOptionSet'] = []
  const named = (wanted?: string) => profile.buildOptionSet.find((each) => each.name === wanted)
  for (let set = named(name); set && !chain.includes(set); set = named(set.copyFrom))
    chain.push(set)
  return chain
}

/** One product of a project in one build mode: what hvigor settles before it compiles anything. */
export class Build {
  readonly profile: ProjectProfile | undefined
  readonly product: Product
  readonly mode: string
  /** Those that the product includes. */
  readonly modules: BuildModule[]
  readonly packages: Packages
  readonly #profileFile: string

  constructor(
    readonly root: string,
    readonly choice: BuildChoice = {},
  ) {
    this.#profileFile = path.join(root, BUILD_PROFILE)
    this.profile = readConfigIfAny(this.#profileFile, projectProfile)
    this.product = this.#chooseProduct()
    this.mode = this.#chooseMode()
    this.modules = this.#readModules()
    this.packages = new Packages(root)
  }

  /** The default build of the project that a file is in. */
  static around(file: string): Build {
    const folders = ancestors(path.dirname(file))
    const root = folders.find(hasAppScope) ?? folders.find(isModule) ?? path.dirname(file)
    return new Build(existsSync(root) ? findRoot(root) : root)
  }

  /** The module whose own source a file is. */
  moduleOf(file: string): BuildModule | undefined {
    for (const dir of ancestors(path.dirname(file))) {
      if (path.basename(dir) === 'oh_modules') break
      const module = this.modules.find((each) => each.dir === dir)
      if (module) return module
    }
    return undefined
  }

  #chooseProduct(): Product {
    const declared = this.profile?.app?.products ?? []
    const products = declared.length > 0 ? declared : [{ name: DEFAULT }]
    const { product: wanted } = this.choice
    const found = products.find(({ name }) => name === (wanted ?? DEFAULT))
    if (found || wanted === undefined) return found ?? products[0]!
    throw this.#unknown(
      'product',
      wanted,
      products.map(({ name }) => name),
    )
  }

  #chooseMode(): string {
    const { buildMode = 'debug' } = this.choice
    const declared = this.profile?.app?.buildModeSet.map(({ name }) => name) ?? []
    const modes = [...new Set([...PRESET_MODES, ...declared])]
    if (modes.includes(buildMode)) return buildMode
    throw this.#unknown('build mode', buildMode, modes)
  }

  #unknown(kind: string, wanted: string, known: string[]): ProjectError {
    const problem = `there is no ${kind} "${wanted}", only ${known.join(', ')}`
    return new ProjectError(this.#profileFile, undefined, problem)
  }

  #listedModules(): (ProjectProfile['modules'][number] & { dir: string })[] {
    const { root, profile } = this
    if (!profile?.modules.length)
      return [root, ...subfolders(root)]
        .filter(isModule)
        .map((dir) => ({ name: path.basename(dir), srcPath: dir, targets: [], dir }))
    return profile.modules.map((module, index) => {
      const dir = path.resolve(root, module.srcPath)
      if (existsSync(dir)) return { ...module, dir: realpathSync(dir) }
      throw new ProjectError(
        this.#profileFile,
        lineOfPath(readText(this.#profileFile), ['modules', index, 'srcPath']),
        `the module folder ${module.srcPath} does not exist`,
      )
    })
  }

  #readModules(): BuildModule[] {
    const listed = this.#listedModules().map(({ name: listedName, dir, targets }) => {
      const { name = listedName, type = 'entry' } = identityOf(dir)
      const profile =
        (dir === this.root
          ? undefined
          : readConfigIfAny(path.join(dir, BUILD_PROFILE), moduleProfile)) ??
        v.parse(moduleProfile, {})
      return { name, type, dir, profile, applied: this.#appliedTarget(targets, profile) }
    })
    const entryTarget = listed.find(({ type, applied }) => type === 'entry' && applied)?.applied
    return listed.flatMap(({ profile, applied, ...module }) => {
      const named = (name?: string) => profile.targets.find((each) => each.name === name)
      // A HAR is built into whatever uses it, with the target of the same name if it has one.
      const name = module.type === 'har' ? (named(entryTarget)?.name ?? DEFAULT) : applied
      if (name === undefined) return []
      const target = named(name) ?? { name }
      return { ...module, target, options: this.#optionsOf(profile, target) }
    })
  }

  /** The name of a module's target in this product. A target that names no product is in the default one. */
  #appliedTarget(
    listed: ProjectProfile['modules'][number]['targets'],
    profile: ModuleProfile,
  ): string | undefined {
    const isBuilt = ({ name }: { name: string }) => name !== TEST_TARGET
    const candidates: typeof listed = [listed, profile.targets, [{ name: DEFAULT }]]
      .map((targets) => targets.filter(isBuilt))
      .find((targets) => targets.length > 0)!
    const hasDefault = this.profile?.app?.products.some(({ name }) => name === DEFAULT)
    const names = candidates
      .filter(({ applyToProducts = [hasDefault ? DEFAULT : this.product.name] }) =>
        applyToProducts.includes(this.product.name),
      )
      .map(({ name }) => name)
    return names.includes(DEFAULT) ? DEFAULT : names[0]
  }

  /** In the order of hvigor's build-mode-manager. */
  #optionsOf(profile: ModuleProfile, target: BuildTarget): BuildOption[] {
    const { mode } = this
    const bound = profile.buildModeBinder
      .find(({ buildModeName }) => buildModeName === mode)
      ?.mappings.find(({ targetName }) => targetName === target.name)?.buildOptionName
    const preset = { debug: 'debug', test: 'debug', release: 'release' }[mode] ?? DEFAULT
    const setName = bound ?? preset
    const isDebuggable = { debug: true, default: true, release: false }[setName]
    return [
      target.config?.buildOption,
      ...optionSet(profile, setName),
      profile.buildOption,
      this.product.buildOption,
      this.profile?.app?.buildModeSet.find(({ name }) => name === mode)?.buildOption,
      { debuggable: isDebuggable ?? mode !== 'release' },
    ]
  }
}
