import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as stream from './index.js'

export default { names: ['@ohos.util.stream'] } satisfies ModuleDeclaration
