import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as rpc from './index.js'

export default { names: ['@ohos.rpc'] } satisfies ModuleDeclaration
