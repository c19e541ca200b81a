import { existsSync, statSync } from 'node:fs'
import path from 'node:path'
import * as v from 'valibot'

import type { BusinessError } from '../../../device/business-error.js'
import type { AppProcess } from '../../../device/process.js'
import { STORAGE_ROOT } from '../../../device/sandbox.js'
import { notBuilt } from '../../../device/unbuilt.js'
import { type BaseContext, folderOf, ORIGIN } from '../../../system/context/origin.js'
import { SecurityLevel, Tokenizer } from '../../../system/database/enums.js'
import { failure, stringCoded } from '../../../system/database/errors.js'
import { cryptoParam } from './keys.js'

const MAX_CUSTOM_DIR = 128

const flag = v.nullish(v.boolean())

export const storeName = v.pipe(
  v.string(),
  v.regex(/^[^/\\\0]+$/, 'A name is that of a file, with no folder'),
)

export const storeConfig = v.object({
  name: storeName,
  securityLevel: v.enum(SecurityLevel),
  customDir: v.nullish(
    v.pipe(
      v.string(),
      v.maxLength(MAX_CUSTOM_DIR),
      v.regex(/^(?!\/)/, 'It must be a relative path'),
    ),
  ),
  rootDir: v.nullish(v.string()),
  dataGroupId: v.nullish(v.string()),
  encrypt: flag,
  cryptoParam: v.nullish(cryptoParam),
  vector: flag,
  isReadOnly: flag,
  allowRebuild: flag,
  persist: flag,
  autoCleanDirtyData: flag,
  tokenizer: v.nullish(v.enum(Tokenizer)),
  pluginLibs: v.nullish(v.array(v.string())),
})

export type StoreConfig = v.InferInput<typeof storeConfig>
export type Location = Pick<StoreConfig, 'name' | 'customDir' | 'rootDir' | 'dataGroupId'>

/** Refuses what ohkits would otherwise have to pretend to do. */
function requireBuilt({ vector, tokenizer, pluginLibs }: Partial<StoreConfig>): void {
  if (vector) notBuilt('StoreConfig.vector')
  if (tokenizer) notBuilt(`StoreConfig.tokenizer`)
  if (pluginLibs?.some(Boolean)) notBuilt('StoreConfig.pluginLibs')
}

export function requireUsable(context: BaseContext, config: Location): void {
  try {
    requireBuilt(config)
    const appPath = storePath(context, config)
    const file = onHost(context[ORIGIN].process, appPath)
    if (config.rootDir && !(config.rootDir.startsWith('/') && existsSync(file)))
      throw invalidPath(appPath)
  } catch (error) {
    throw stringCoded(error as BusinessError)
  }
}

/** A store's path, in the app's terms. */
export function storePath(
  context: BaseContext,
  { name, customDir, rootDir, dataGroupId }: Location,
): string {
  if (dataGroupId)
    throw failure('invalidGroup', 'Invalid data group ID. The app belongs to no data group.')
  return path.posix.join(
    rootDir || `${folderOf(context, 'databaseDir')}/rdb`,
    customDir ?? '',
    name,
  )
}

const invalidPath = (appPath: string) =>
  failure('invalidPath', `Invalid database path: ${appPath}.`)

/** The root is refused: a store's side files lie next to it, and so outside the sandbox. */
export function onHost({ app: { sandbox } }: AppProcess, appPath: string): string {
  let file: string
  try {
    file = sandbox.toHost(appPath)
  } catch {
    throw invalidPath(appPath)
  }
  if (path.relative(sandbox.toHost(STORAGE_ROOT), file) === '') throw invalidPath(appPath)
  return file
}

/** The same for a backup or an attached file, which may be no folder at all. */
export function fileOnHost(process: AppProcess, appPath: string): string {
  const file = onHost(process, appPath)
  if (existsSync(file) && statSync(file).isDirectory()) throw invalidPath(appPath)
  return file
}
