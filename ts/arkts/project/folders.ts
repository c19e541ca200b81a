import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs'
import path from 'node:path'

import { BUILD_PROFILE } from './build-profile.js'
import { ProjectError } from './config-file.js'

export const isFile = (file: string): boolean => existsSync(file) && statSync(file).isFile()

export const isFolder = (dir: string): boolean => existsSync(dir) && statSync(dir).isDirectory()

export const subfolders = (dir: string): string[] =>
  existsSync(dir)
    ? readdirSync(dir, { withFileTypes: true })
        .filter((entry) => entry.isDirectory())
        .map(({ name }) => path.join(dir, name))
    : []

/** A folder and those above it, nearest first. */
export const ancestors = (dir: string): string[] =>
  dir === path.dirname(dir) ? [] : [dir, ...ancestors(path.dirname(dir))]

export const isModule = (dir: string): boolean =>
  ['main', 'ohosTest', 'test'].some((set) => existsSync(path.join(dir, 'src', set)))

export const hasAppScope = (dir: string): boolean => existsSync(path.join(dir, 'AppScope'))

/** The project that a folder is, or is a module of. */
export function findRoot(dir: string): string {
  if (!existsSync(dir)) throw new ProjectError(dir, undefined, 'no such folder')
  const start = realpathSync(dir)
  if (!isModule(start)) return start
  const parent = path.dirname(start)
  return (
    ancestors(start).find(hasAppScope) ??
    (existsSync(path.join(parent, BUILD_PROFILE)) ? parent : start)
  )
}
