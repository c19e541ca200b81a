import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as JSON from './index.js'

export default { names: ['@ohos.util.json'] } satisfies ModuleDeclaration
