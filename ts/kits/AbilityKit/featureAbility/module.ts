import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as featureAbility from './index.js'

export default { names: ['@ohos.ability.featureAbility'] } satisfies ModuleDeclaration
