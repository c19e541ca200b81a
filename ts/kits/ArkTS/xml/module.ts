import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as xml from './index.js'

export default { names: ['@ohos.xml'] } satisfies ModuleDeclaration
