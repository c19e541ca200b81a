import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs'
import path from 'node:path'
import * as v from 'valibot'

import { lineAt, ProjectError, readConfigIfAny, readText } from './project/config-file.js'
import { SOURCE_EXTENSIONS } from './project/source-set.js'

const dependencies = v.optional(v.record(v.string(), v.string()), {})
const packageFile = v.object({
  name: v.optional(v.string()),
  main: v.optional(v.string()),
  dependencies,
  devDependencies: dependencies,
  dynamicDependencies: dependencies,
})

const isFile = (file: string) => statSync(file, { throwIfNoEntry: false })?.isFile() ?? false

export function readPackage(dir: string): v.InferOutput<typeof packageFile> | undefined {
  return (
    readConfigIfAny(path.join(dir, 'oh-package.json5'), packageFile) ??
    readConfigIfAny(path.join(dir, 'package.json'), packageFile)
  )
}

function fileFor(target: string): string | undefined {
  const bases = [target, path.join(target, 'index'), path.join(target, 'Index')]
  const candidates = [
    target,
    ...bases.flatMap((base) =>
      [...SOURCE_EXTENSIONS, '.json'].map((extension) => base + extension),
    ),
  ]
  return candidates.find((file) => /\.(ets|ts|[cm]?js|json)$/.test(file) && isFile(file))
}

/** A path as the disk spells it. DevEco runs where case does not matter, so projects get it wrong. */
function respelled(target: string): string {
  const [parent, name] = [path.dirname(target), path.basename(target)]
  if (existsSync(target) || parent === target) return target
  const folder = respelled(parent)
  const names = statSync(folder, { throwIfNoEntry: false })?.isDirectory()
    ? readdirSync(folder)
    : []
  const spelling = names
    .flatMap((each) => [each, path.parse(each).name])
    .find((each) => each.toLowerCase() === name.toLowerCase())
  return path.join(folder, spelling ?? name)
}

function entryOf(target: string): string | undefined {
  const main = isFile(target) ? undefined : readPackage(target)?.main
  return (main && fileFor(path.join(target, main))) || fileFor(target)
}

/** The folder of a package, as seen from one folder: itself, a local dependency, or an installed one. */
function packageFolder(dir: string, name: string): string | undefined {
  const own = readPackage(dir)
  if (own?.name === name) return dir
  const version =
    own && { ...own.dynamicDependencies, ...own.devDependencies, ...own.dependencies }[name]
  const local = version && /^(?:file:|(?=\.))(.*)$/.exec(version)?.[1]
  return [...(local ? [path.resolve(dir, local)] : []), path.join(dir, 'oh_modules', name)].find(
    (folder) => existsSync(folder) && !isFile(folder),
  )
}

/** The file that an import means, if there is one. */
export function findImport(specifier: string, importer: string): string | undefined {
  if (/^\.\.?(\/|$)/.test(specifier)) {
    const target = path.resolve(path.dirname(importer), specifier)
    return fileFor(target) ?? entryOf(target) ?? entryOf(respelled(target))
  }
  const [, name = '', subpath = ''] = /^((?:@[^/]+\/)?[^/]+)(.*)$/.exec(specifier) ?? []
  for (let dir = path.dirname(importer); dir !== path.dirname(dir); dir = path.dirname(dir)) {
    const folder = packageFolder(dir, name)
    // ohpm links each package into place, and its own dependencies lie beside the real folder.
    if (folder) return entryOf(path.join(realpathSync(folder), subpath))
  }
  return undefined
}

export function resolveImport(specifier: string, importer: string): string {
  const file = findImport(specifier, importer)
  if (file) return file
  const source = readText(importer)
  const offset = Math.max(source.indexOf(`'${specifier}'`), source.indexOf(`"${specifier}"`))
  const hint = specifier.startsWith('.')
    ? ''
    : '. Is it in oh-package.json5, and has "ohpm install" run?'
  throw new ProjectError(
    importer,
    offset < 0 ? undefined : lineAt(source, offset),
    `cannot find the module '${specifier}'${hint}`,
  )
}
