import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export { UIAbility } from './index.js'

export default { names: ['@ohos.app.ability.UIAbility'] } satisfies ModuleDeclaration
