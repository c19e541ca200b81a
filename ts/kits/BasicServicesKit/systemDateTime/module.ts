import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as systemDateTime from './index.js'

export default { names: ['@ohos.systemDateTime'] } satisfies ModuleDeclaration
