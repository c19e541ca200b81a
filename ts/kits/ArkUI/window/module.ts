import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as window from './index.js'

export default { names: ['@ohos.window'] } satisfies ModuleDeclaration
