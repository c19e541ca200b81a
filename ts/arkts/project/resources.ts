import { existsSync, readdirSync, realpathSync } from 'node:fs'
import path from 'node:path'
import * as v from 'valibot'

import {
  RESOURCE_TYPES,
  type ResourceEntry,
  type Resources,
  type ResourceType,
} from '../../device/resources.js'
import { lazy } from '../../util/lazy.js'
import { readConfig } from './config-file.js'
import { subfolders } from './project.js'

const FIRST_ID = 0x100_0000
const MAX_REFERENCES = 20

const elementFile = v.record(
  v.string(),
  v.array(v.looseObject({ name: v.string(), value: v.unknown() })),
)

const filesIn = (dir: string) =>
  existsSync(dir)
    ? readdirSync(dir)
        .sort()
        .map((name) => path.join(dir, name))
    : []

/** How well a qualifier folder such as `zh_CN` or `en_US-dark` suits the device. Zero for not at all. */
function suitability(folder: string, traits: ReadonlySet<string>): number {
  if (folder === 'base') return 1
  const parts = folder.split(/[-_]/)
  return parts.every((part) => traits.has(part)) ? 1 + parts.length : 0
}

function* entriesIn(variant: string): Generator<[ResourceType, name: string, value: unknown]> {
  for (const file of filesIn(path.join(variant, 'element')).filter((name) =>
    name.endsWith('.json'),
  )) {
    for (const [type, items] of Object.entries(readConfig(file, elementFile))) {
      if (type in RESOURCE_TYPES)
        for (const { name, value } of items) yield [type as ResourceType, name, value]
    }
  }
  for (const type of ['media', 'profile'] as const) {
    for (const file of filesIn(path.join(variant, type))) yield [type, path.parse(file).name, file]
  }
}

/**
 * The resources of several `resources` folders as one set, in which a later folder wins.
 * `traits` are the qualifiers that are true of the device, such as `zh`, `CN` and `phone`.
 */
export function readResources(folders: string[], traits: ReadonlySet<string>): Resources {
  const index = lazy(() => {
    const entries = new Map<number | string, ResourceEntry>()
    const rank = (variant: string) => suitability(path.basename(variant), traits)
    const variants = folders.flatMap((folder) =>
      subfolders(folder)
        .filter(rank)
        .sort((a, b) => rank(a) - rank(b)),
    )
    for (const [type, name, value] of variants.flatMap((variant) => [...entriesIn(variant)])) {
      const id = entries.get(`${type}.${name}`)?.id ?? FIRST_ID + entries.size / 2
      const entry = { id, type, name, value }
      entries.set(id, entry).set(`${type}.${name}`, entry)
    }
    return entries
  })

  /** A value may be the name of another, as `$string:title`. */
  function follow(value: unknown, depth = 0): unknown {
    if (Array.isArray(value))
      return value.map((item: { value: unknown }) => ({
        ...item,
        value: follow(item.value, depth),
      }))
    const target =
      typeof value === 'string' && value.startsWith('$')
        ? index().get(value.slice(1).replace(':', '.'))
        : undefined
    return target && depth < MAX_REFERENCES ? follow(target.value, depth + 1) : value
  }

  return {
    find(key) {
      const entry = index().get(key)
      return entry && { ...entry, value: follow(entry.value) }
    },
    raw(name) {
      for (const root of folders.map((folder) => path.join(folder, 'rawfile')).reverse()) {
        const file = path.join(root, name)
        if (
          existsSync(file) &&
          `${realpathSync(file)}${path.sep}`.startsWith(`${realpathSync(root)}${path.sep}`)
        )
          return file
      }
      return undefined
    },
  }
}
