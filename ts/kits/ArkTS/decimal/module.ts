import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export { Decimal } from './index.js'

export default { classes: { '@arkts.math.Decimal': 'Decimal' } } satisfies ModuleDeclaration
