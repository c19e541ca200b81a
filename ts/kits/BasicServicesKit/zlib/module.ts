import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as zlib from './index.js'

export default { names: ['@ohos.zlib'] } satisfies ModuleDeclaration
