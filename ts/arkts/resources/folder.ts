import { existsSync, readdirSync, realpathSync } from 'node:fs'
import path from 'node:path'
import * as v from 'valibot'

import type { ResourceType } from '../../device/resources.js'
import { lazy } from '../../util/lazy.js'
import { readConfig } from '../project/config-file.js'
import { isFolder } from '../project/folders.js'
import { parseQualifiers, type Qualifiers } from './qualifiers.js'

export interface Definition {
  type: ResourceType
  name: string
  value: unknown
}

/** One folder of a `resources` folder, such as `base` or `en_US-dark`. */
export interface Variant {
  qualifiers: Qualifiers
  isBase: boolean
  /** By key, as in `string.title`. The files are read at first use. */
  definitions(): Map<string, Definition>
}

const UNQUALIFIED_FOLDERS = ['rawfile', 'resfile']

const elementsOf = (value: v.GenericSchema) =>
  v.optional(v.array(v.object({ name: v.string(), value })))
const scalars = elementsOf(v.union([v.string(), v.number(), v.boolean()]))
const lists = elementsOf(v.array(v.looseObject({ value: v.unknown() })))
const elementFile = v.object({
  boolean: scalars,
  color: scalars,
  float: scalars,
  integer: scalars,
  string: scalars,
  symbol: scalars,
  intarray: elementsOf(v.array(v.unknown())),
  pattern: lists,
  plural: lists,
  strarray: lists,
})

/** Leaves out what file managers leave behind, such as `.DS_Store` and `._string.json`. */
const pathsIn = (dir: string) =>
  (isFolder(dir) ? readdirSync(dir) : [])
    .filter((name) => !name.startsWith('.'))
    .sort()
    .map((name) => path.join(dir, name))

function* definitionsIn(dir: string): Generator<Definition> {
  for (const file of pathsIn(path.join(dir, 'element')).filter((each) => each.endsWith('.json'))) {
    const elements = readConfig(file, elementFile)
    for (const type of Object.keys(elements) as (keyof typeof elements)[]) {
      for (const { name, value } of elements[type] ?? []) yield { type, name, value }
    }
  }
  for (const type of ['media', 'profile'] as const) {
    for (const file of pathsIn(path.join(dir, type)))
      yield { type, name: path.parse(file).name, value: file }
  }
}

/** The variants in a `resources` folder. */
export function variantsIn(folder: string, warn: (problem: string) => void): Variant[] {
  return pathsIn(folder)
    .filter((dir) => isFolder(dir) && !UNQUALIFIED_FOLDERS.includes(path.basename(dir)))
    .flatMap((dir) => {
      const name = path.basename(dir)
      const qualifiers = parseQualifiers(name)
      if (qualifiers === undefined) {
        warn(`${dir} is ignored: its name is not qualifiers in order, as in en_GB-phone-dark-ldpi.`)
        return []
      }
      const definitions = lazy(
        () => new Map([...definitionsIn(dir)].map((each) => [`${each.type}.${each.name}`, each])),
      )
      return [{ qualifiers, isBase: name === 'base', definitions }]
    })
}

/** A file or folder under a `resources` folder's rawfile, unless the name leads out of it. */
export function rawPathIn(folder: string, name: string): string | undefined {
  const root = path.join(folder, 'rawfile')
  const file = path.join(root, name)
  const realPrefix = (each: string) => realpathSync(each) + path.sep
  return existsSync(file) && realPrefix(file).startsWith(realPrefix(root)) ? file : undefined
}
