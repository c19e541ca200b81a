import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as pushCommon from './index.js'

export default { names: ['@hms.core.push.pushCommon'] } satisfies ModuleDeclaration
