import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as systemParameterEnhance from './index.js'

export default { names: ['@ohos.systemParameterEnhance'] } satisfies ModuleDeclaration
