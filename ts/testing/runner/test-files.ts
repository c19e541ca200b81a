import { existsSync, readdirSync } from 'node:fs'
import path from 'node:path'

import { findSource } from '../../arkts/project/source-set.js'
import type { SuiteSource } from './protocol.js'

/** List.test, or else every test file of the folder. */
export function testFilesOf({ moduleDir, kind }: SuiteSource): string[] {
  const dir = path.join(moduleDir, 'src', kind)
  const folders = [path.join(dir, 'ets/test'), path.join(dir, 'js/test'), dir].filter((folder) =>
    existsSync(folder),
  )
  const list = folders.map((folder) => findSource(path.join(folder, 'List.test'))).find(Boolean)
  if (list) return [list]
  return folders.flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => /\.test\.(ets|ts|js)$/.test(name))
      .sort()
      .map((name) => path.join(folder, name)),
  )
}
