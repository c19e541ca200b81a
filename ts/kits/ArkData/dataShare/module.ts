import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as dataShare from './index.js'

export default { names: ['@ohos.data.dataShare'] } satisfies ModuleDeclaration
