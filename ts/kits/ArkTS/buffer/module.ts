import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as buffer from './index.js'

export default { names: ['@ohos.buffer'] } satisfies ModuleDeclaration
