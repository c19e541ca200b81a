import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as ConfigurationConstant from './index.js'

export default { names: ['@ohos.app.ability.ConfigurationConstant'] } satisfies ModuleDeclaration
