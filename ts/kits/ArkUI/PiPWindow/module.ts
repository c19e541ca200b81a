import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as PiPWindow from './index.js'

export default { names: ['@ohos.PiPWindow'] } satisfies ModuleDeclaration
