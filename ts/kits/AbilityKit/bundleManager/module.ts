import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as bundleManager from './index.js'

export default { names: ['@ohos.bundle.bundleManager'] } satisfies ModuleDeclaration
