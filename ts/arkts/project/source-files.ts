// From a path as an import spells it to a file on disk.

import { existsSync, readdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'

import { isFile, isFolder } from './folders.js'
import { type PackageManifest, readPackage } from './packages.js'
import { SOURCE_EXTENSIONS } from './source-set.js'

const CODE_EXTENSIONS = [...SOURCE_EXTENSIONS, '.mjs', '.cjs', '.json']
const DECLARATION_EXTENSIONS = ['.d.ets', '.d.ts']

export const isDeclarationFile = (file: string): boolean =>
  DECLARATION_EXTENSIONS.some((extension) => file.endsWith(extension))

const withoutExtension = (file: string) => file.replace(/(\.d)?\.(ets|ts|[cm]?js)$/, '')

/** Code comes before a declaration file, which only stands in where there is none. */
function fileFor(target: string): string | undefined {
  const bases = [
    ...new Set([target, withoutExtension(target)]),
    path.join(target, 'index'),
    path.join(target, 'Index'),
  ]
  const withEach = (extensions: string[]) =>
    bases.flatMap((base) => extensions.map((extension) => base + extension))
  const isCode = CODE_EXTENSIONS.includes(path.extname(target)) && !isDeclarationFile(target)
  return [
    ...(isCode ? [target] : []),
    ...withEach(CODE_EXTENSIONS),
    ...withEach(DECLARATION_EXTENSIONS),
  ].find(isFile)
}

/** A path as the disk spells it. DevEco runs where case does not matter, so projects get it wrong. */
function respelled(target: string): string {
  const [parent, name] = [path.dirname(target), path.basename(target)]
  if (existsSync(target) || parent === target) return target
  const folder = respelled(parent)
  const spelling = (isFolder(folder) ? readdirSync(folder) : [])
    .flatMap((each) => [each, path.parse(each).name, withoutExtension(each)])
    .find((each) => each.toLowerCase() === name.toLowerCase())
  return path.join(folder, spelling ?? name)
}

const fileInAnyCase = (target: string) => fileFor(target) ?? fileFor(respelled(target))

/** The files that an npm package's `exports` gives for a subpath such as `./fp`. */
function exportedFiles(manifest: PackageManifest, subpath: string): string[] {
  if (manifest.exports === undefined) return []
  const library = createRequire(import.meta.url)(
    'resolve.exports',
  ) as typeof import('resolve.exports')
  const matching = (condition: string) => {
    try {
      return library.exports(manifest, subpath, { unsafe: true, conditions: [condition] }) ?? []
    } catch {
      // It throws for a subpath that is not listed, which may still be a file.
      return []
    }
  }
  return [...matching('import'), ...matching('require')]
}

/** The file for a subpath of a package, or with none, for the package itself. */
export function fileInPackage(dir: string, subpath = ''): string | undefined {
  const manifest = readPackage(dir)
  const named = [
    ...(manifest ? exportedFiles(manifest, subpath ? `./${subpath}` : '.') : []),
    ...(subpath ? [] : [manifest?.module, manifest?.main, 'index', manifest?.types]),
  ]
  for (const name of named) {
    const file = name && fileInAnyCase(path.join(dir, name))
    if (file) return file
  }
  return subpath ? fileAt(path.join(dir, subpath)) : undefined
}

/** The file that a path means: itself with an extension, or the entry of the folder that it is. */
export function fileAt(target: string): string | undefined {
  const exact = (spelling: string) => {
    const file = fileFor(spelling)
    const isSibling = file !== undefined && path.dirname(file) !== spelling
    return isSibling || !isFolder(spelling) ? file : fileInPackage(spelling)
  }
  return exact(target) ?? exact(respelled(target))
}
