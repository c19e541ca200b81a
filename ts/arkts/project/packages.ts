import { existsSync, realpathSync } from 'node:fs'
import path from 'node:path'
import * as v from 'valibot'

import { lineOfPath, ProjectError, readConfig, readConfigIfAny, readText } from './config-file.js'
import { ancestors, isFolder } from './folders.js'

const OH_PACKAGE = 'oh-package.json5'
const PARAMETER = '@param:'

const text = v.optional(v.string())
/** npm's packages also put `false` and the like in these fields. */
const looseText = v.fallback(text, undefined)
const specs = v.optional(v.record(v.string(), v.string()), {})
const dependencyLists = v.object({
  dependencies: specs,
  dynamicDependencies: specs,
  devDependencies: specs,
})
const LISTS = ['dependencies', 'dynamicDependencies', 'devDependencies'] as const

const npmPackage = v.object({
  ...dependencyLists.entries,
  name: text,
  version: looseText,
  main: looseText,
  module: looseText,
  types: looseText,
  exports: v.optional(v.unknown()),
  packageType: text,
  metadata: v.optional(
    v.object({
      byteCodeHar: v.optional(v.boolean()),
      sourceRoots: v.optional(v.array(v.string())),
      resource: v.optional(v.object({ directories: v.optional(v.array(v.string())) })),
    }),
  ),
})
const rootPackage = v.object({
  parameterFile: text,
  overrides: specs,
  overrideDependencyMap: specs,
})

export type PackageManifest = v.InferOutput<typeof npmPackage>

export function readPackage(dir: string): PackageManifest | undefined {
  if (!isFolder(dir)) return undefined
  return (
    readConfigIfAny(path.join(dir, OH_PACKAGE), npmPackage) ??
    readConfigIfAny(path.join(dir, 'package.json'), npmPackage)
  )
}

/** A package that an oh-package.json5 asks for. */
export interface Dependency {
  name: string
  /** A version range, or a local path. */
  spec: string
  /** Its real folder, unless it is not installed. */
  dir: string | undefined
  isDev?: boolean
}

const localPath = (spec: string) =>
  path.isAbsolute(spec) ? spec : /^(?:file:|(?=\.))(.*)$/.exec(spec)?.[1]?.replaceAll('\\', '/')

/** ohpm links each package into place, and the package's own dependencies lie beside its real folder. */
function installedFolder(dir: string, name: string): string | undefined {
  const link = ancestors(dir)
    .map((folder) => path.join(folder, 'oh_modules', name))
    .find(isFolder)
  return link && realpathSync(link)
}

/** A project's packages, as `ohpm install` resolves them. */
export class Packages {
  readonly #manifests = new Map<string, PackageManifest | undefined>()
  readonly #dependencies = new Map<string, Dependency[]>()
  readonly #rootFile: string
  readonly #settings: v.InferOutput<typeof rootPackage>

  constructor(private readonly root: string) {
    this.#rootFile = path.join(root, OH_PACKAGE)
    this.#settings = readConfigIfAny(this.#rootFile, rootPackage) ?? v.parse(rootPackage, {})
  }

  manifestOf(dir: string): PackageManifest | undefined {
    if (!this.#manifests.has(dir)) this.#manifests.set(dir, readPackage(dir))
    return this.#manifests.get(dir)
  }

  /** A bytecode HAR, or the interface that stands for a prebuilt HSP. Both ship only declarations. */
  isCompiled(dir: string): boolean {
    const { metadata, packageType } = this.manifestOf(dir) ?? {}
    return (
      metadata?.byteCodeHar === true ||
      packageType === 'InterfaceHar' ||
      existsSync(path.join(dir, 'ets/modules.abc'))
    )
  }

  versionOf(dir: string): string | undefined {
    const version = this.manifestOf(dir)?.version
    return version && this.#expand(version, path.join(dir, OH_PACKAGE), ['version'])
  }

  /** What the package in a folder declares, in its order, with the project's overrides applied. */
  declaredBy(dir: string): Dependency[] {
    if (!this.#dependencies.has(dir)) this.#dependencies.set(dir, this.#readDependencies(dir))
    return this.#dependencies.get(dir)!
  }

  /** What a package name means to code in a folder: its own package, a declared one, or any installed. */
  find(name: string, from: string): Dependency | undefined {
    const owners = [...ancestors(from), this.root]
    for (const owner of owners) {
      if (this.manifestOf(owner)?.name === name) return { name, spec: '.', dir: owner }
      const declared = this.declaredBy(owner).find((each) => each.name === name)
      if (declared) return declared
      const link = path.join(owner, 'oh_modules', name)
      if (isFolder(link)) return { name, spec: '*', dir: realpathSync(link) }
    }
    return undefined
  }

  #readDependencies(dir: string): Dependency[] {
    const replacement = this.#replacementFor(dir)
    const lists = replacement ? readConfig(replacement, dependencyLists) : this.manifestOf(dir)
    if (!lists) return []
    const file = replacement ?? path.join(dir, OH_PACKAGE)
    return LISTS.flatMap((list) =>
      Object.entries(lists[list]).map(([name, written]) => {
        const { overrides, parameterFile } = this.#settings
        const installed = installedFolder(dir, name) ?? installedFolder(this.root, name)
        const isDev = list === 'devDependencies'
        // ohpm can also be given its parameters on the command line.
        if (installed && !parameterFile && written.startsWith(PARAMETER))
          return { name, spec: written, dir: installed, isDev }
        const [spec, base] = Object.hasOwn(overrides, name)
          ? [this.#expand(overrides[name]!, this.#rootFile, ['overrides', name]), this.root]
          : [this.#expand(written, file, [list, name]), dir]
        const local = localPath(spec)
        const folder = local === undefined ? undefined : path.resolve(base, local)
        // A local archive counts only once ohpm has unpacked it.
        return {
          name,
          spec,
          dir: folder && isFolder(folder) ? realpathSync(folder) : installed,
          isDev,
        }
      }),
    )
  }

  /** The file that `overrideDependencyMap` gives in place of a package's own lists. */
  #replacementFor(dir: string): string | undefined {
    const { name, version } = this.manifestOf(dir) ?? {}
    const files = new Map(Object.entries(this.#settings.overrideDependencyMap))
    const file = name && (files.get(`${name}@${version}`) ?? files.get(name))
    return file ? path.resolve(this.root, file) : undefined
  }

  /** Gives `@param:a.b` its value from the project's `parameterFile`. */
  #expand(value: string, file: string, keys: string[]): string {
    if (!value.startsWith(PARAMETER)) return value
    const { parameterFile } = this.#settings
    const parameters =
      parameterFile && readConfig(path.resolve(this.root, parameterFile), v.unknown())
    const found = parameterAt(parameters, value.slice(PARAMETER.length))
    if (typeof found === 'string') return found
    throw new ProjectError(
      file,
      existsSync(file) ? lineOfPath(readText(file), keys) : undefined,
      parameterFile
        ? `${parameterFile} has no string for ${value}`
        : `${value} needs a "parameterFile" in the project's ${OH_PACKAGE}`,
    )
  }
}

/** The value at a dotted path, whose keys may have dots of their own, as `libentry.so` does. */
function parameterAt(parameters: unknown, dotted: string): unknown {
  if (typeof parameters !== 'object' || parameters === null) return undefined
  for (const [key, value] of Object.entries(parameters)) {
    if (dotted === key) return value
    const inner = dotted.startsWith(`${key}.`) && parameterAt(value, dotted.slice(key.length + 1))
    if (inner) return inner
  }
  return undefined
}
