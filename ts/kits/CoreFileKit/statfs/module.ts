import type { ModuleDeclaration } from '../../../system/modules/declaration.js'
import { DiskControls } from './disk.js'

export * as statfs from './index.js'

export default {
  names: ['@ohos.file.statvfs'],
  controls: {
    /** The disk's size and free space, as apps are told them. */
    disk: DiskControls,
  },
} satisfies ModuleDeclaration
