import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as AbilityConstant from './index.js'

export default { names: ['@ohos.app.ability.AbilityConstant'] } satisfies ModuleDeclaration
