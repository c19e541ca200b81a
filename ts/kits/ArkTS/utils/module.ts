import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as ArkTSUtils from './index.js'

export default { names: ['@arkts.utils'] } satisfies ModuleDeclaration
