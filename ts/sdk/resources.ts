// The names and ids of the system's resources. The SDK does not have their values.

import { readFileSync } from 'node:fs'

import { lazy } from '../util/lazy.js'

/** The top byte of their ids. */
export const SYSTEM_BLOCK = 7
export const IDS_PER_BLOCK = 0x100_0000

const ids = lazy(() => {
  const text = readFileSync(new URL('catalogue/resources.json', import.meta.url), 'utf8')
  return new Map(Object.entries(JSON.parse(text) as Record<string, number>))
})
const keys = lazy(() => new Map([...ids()].map(([key, id]) => [id, key])))

/** By type and name, as in `color.brand`. */
export const systemResourceId = (key: string): number | undefined => ids().get(key)

export const systemResourceKey = (id: number): string | undefined =>
  Math.floor(id / IDS_PER_BLOCK) === SYSTEM_BLOCK ? keys().get(id) : undefined
