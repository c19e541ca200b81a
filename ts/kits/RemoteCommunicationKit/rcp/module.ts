import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as rcp from './index.js'

export default { names: ['@hms.collaboration.rcp'] } satisfies ModuleDeclaration
