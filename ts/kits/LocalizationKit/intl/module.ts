import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as intl from './index.js'

export default { names: ['@ohos.intl'] } satisfies ModuleDeclaration
