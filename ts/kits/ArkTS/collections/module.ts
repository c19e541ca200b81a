import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as collections from './index.js'

export default { names: ['@arkts.collections'] } satisfies ModuleDeclaration
