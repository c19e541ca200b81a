import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as dataSharePredicates from './index.js'

export default { names: ['@ohos.data.dataSharePredicates'] } satisfies ModuleDeclaration
