import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as connection from './index.js'

export default { names: ['@ohos.net.connection'] } satisfies ModuleDeclaration
