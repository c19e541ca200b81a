import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export default { classes: { '@system.prompt': 'Prompt' } } satisfies ModuleDeclaration
