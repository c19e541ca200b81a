import * as v from 'valibot'

import { notBuilt } from '../../../device/unbuilt.js'
import { api, ResourceManager } from '../../../system/resources/manager.js'

export * as default from './index.js'
export type { Resource } from '../../../device/resources.js'
export { Configuration, DeviceCapability } from '../../../system/resources/configuration.js'
export * from '../../../system/resources/enums.js'
export type { ResourceManager } from '../../../system/resources/manager.js'
export type { RawFileDescriptor } from '../../../system/resources/raw-files.js'

export const getResourceManager = api.operation(
  'getResourceManager',
  [v.optional(v.string())],
  (caller, bundleName = caller.app.bundleName) =>
    bundleName === caller.app.bundleName
      ? caller.local(ResourceManager)
      : notBuilt("another app's resource manager"),
).async
