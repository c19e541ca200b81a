import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as curves from './index.js'

export default { names: ['@ohos.curves'] } satisfies ModuleDeclaration
