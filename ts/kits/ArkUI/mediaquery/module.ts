import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as mediaquery from './index.js'

export default { names: ['@ohos.mediaquery'] } satisfies ModuleDeclaration
