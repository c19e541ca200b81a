import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export { AbilityStage } from './index.js'

export default { names: ['@ohos.app.ability.AbilityStage'] } satisfies ModuleDeclaration
