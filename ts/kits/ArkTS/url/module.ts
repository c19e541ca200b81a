import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as url from './index.js'

export default { names: ['@ohos.url'] } satisfies ModuleDeclaration
