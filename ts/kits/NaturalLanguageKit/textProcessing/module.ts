import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export { EntityType } from './entity-type.js'
export * as textProcessing from './index.js'

export default { names: ['@hms.ai.nlp.textProcessing'] } satisfies ModuleDeclaration
