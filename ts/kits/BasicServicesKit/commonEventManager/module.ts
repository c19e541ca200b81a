import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as commonEventManager from './index.js'

export default { names: ['@ohos.commonEventManager'] } satisfies ModuleDeclaration
