import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as hiAppEvent from './index.js'

export default { names: ['@ohos.hiviewdfx.hiAppEvent'] } satisfies ModuleDeclaration
