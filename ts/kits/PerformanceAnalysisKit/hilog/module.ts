import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as hilog from './index.js'

export default { names: ['@ohos.hilog'] } satisfies ModuleDeclaration
