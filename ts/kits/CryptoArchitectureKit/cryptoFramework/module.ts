import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as cryptoFramework from './index.js'

export default { names: ['@ohos.security.cryptoFramework'] } satisfies ModuleDeclaration
