import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as convertxml from './index.js'

export default { names: ['@ohos.convertxml'] } satisfies ModuleDeclaration
