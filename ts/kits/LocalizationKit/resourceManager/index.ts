import { api, ResourceManager } from '../../../system/resources/manager.js'

export * as default from './index.js'
export type { Resource } from '../../../device/resources.js'
export { Configuration, DeviceCapability } from '../../../system/resources/configuration.js'
export * from '../../../system/resources/enums.js'
export type { RawFileDescriptor, ResourceManager } from '../../../system/resources/manager.js'

export const getResourceManager = api.operation('getResourceManager', [], (caller) =>
  caller.local(ResourceManager),
).async
