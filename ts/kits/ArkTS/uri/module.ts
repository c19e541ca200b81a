import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as uri from './index.js'

export default { names: ['@ohos.uri'] } satisfies ModuleDeclaration
