import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * from './index.js'

export default { names: ['@ohos.arkui.shape'] } satisfies ModuleDeclaration
