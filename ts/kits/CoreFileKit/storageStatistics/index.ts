import { existsSync, lstatSync, readdirSync } from 'node:fs'
import path from 'node:path'

import { Api } from '../../../device/operation.js'
import { DiskControls } from '../statfs/disk.js'

export * as default from './index.js'

export interface BundleStats {
  /** Always 0, since no package is installed. */
  appSize: number
  cacheSize: number
  dataSize: number
}

const CACHE_FILE = /^el\d\/base\/(haps\/[^/]+\/)?cache\//

const api = new Api('storageStatistics')

/** The files at or below `name` in an app's folder, with their sizes. Links are not followed. */
function* filesIn(dataDir: string, name = ''): Generator<[name: string, bytes: number]> {
  for (const entry of readdirSync(path.join(dataDir, name), { withFileTypes: true })) {
    const inner = path.posix.join(name, entry.name)
    if (entry.isDirectory()) yield* filesIn(dataDir, inner)
    else yield [inner, lstatSync(path.join(dataDir, inner)).size]
  }
}

export const getCurrentBundleStats = api.operation('getCurrentBundleStats', [], ({ app }) => {
  const stats: BundleStats = { appSize: 0, cacheSize: 0, dataSize: 0 }
  for (const [name, bytes] of existsSync(app.dataDir) ? filesIn(app.dataDir) : [])
    stats[CACHE_FILE.test(name) ? 'cacheSize' : 'dataSize'] += bytes
  return stats
}).async

export const { async: getTotalSize, sync: getTotalSizeSync } = api.operation(
  'getTotalSize',
  [],
  ({ device }) => device.service(DiskControls).get().totalBytes,
)

export const { async: getFreeSize, sync: getFreeSizeSync } = api.operation(
  'getFreeSize',
  [],
  ({ device }) => device.service(DiskControls).get().freeBytes,
)
