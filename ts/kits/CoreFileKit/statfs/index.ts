import { statSync } from 'node:fs'

import type { AppProcess } from '../../../device/process.js'
import { fileOperation } from '../fs/errors.js'
import { pathText } from '../fs/io.js'
import { DiskControls, type DiskSpace } from './disk.js'

export * as default from './index.js'

function spaceAt({ app, device }: AppProcess, appPath: string): DiskSpace {
  statSync(app.sandbox.toHost(appPath))
  return device.service(DiskControls).get()
}

export const { async: getFreeSize, sync: getFreeSizeSync } = fileOperation(
  'getFreeSize',
  [pathText],
  (caller, appPath) => spaceAt(caller, appPath).freeBytes,
)

export const { async: getTotalSize, sync: getTotalSizeSync } = fileOperation(
  'getTotalSize',
  [pathText],
  (caller, appPath) => spaceAt(caller, appPath).totalBytes,
)
