import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as http from './index.js'

export default { names: ['@ohos.net.http'] } satisfies ModuleDeclaration
