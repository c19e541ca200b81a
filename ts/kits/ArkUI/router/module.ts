import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as router from './index.js'

export default { names: ['@ohos.router'] } satisfies ModuleDeclaration
