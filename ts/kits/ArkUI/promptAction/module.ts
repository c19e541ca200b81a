import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export { LevelOrder } from './index.js'
export * as prompt from './index.js'
export * as promptAction from './index.js'

export default { names: ['@ohos.prompt', '@ohos.promptAction'] } satisfies ModuleDeclaration
