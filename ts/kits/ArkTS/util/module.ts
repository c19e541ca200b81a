import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as util from './index.js'

export default { names: ['@ohos.util'] } satisfies ModuleDeclaration
