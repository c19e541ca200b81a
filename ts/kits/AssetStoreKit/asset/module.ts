import type { ModuleDeclaration } from '../../../system/modules/declaration.js'
import { AssetStore } from './store.js'

export * as asset from './index.js'

export default {
  names: ['@ohos.security.asset'],
  forget: ({ device, bundleName }) => device.service(AssetStore).forget(bundleName),
} satisfies ModuleDeclaration
