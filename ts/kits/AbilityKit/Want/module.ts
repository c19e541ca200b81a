import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export { Want } from './index.js'

export default { names: ['@ohos.app.ability.Want'] } satisfies ModuleDeclaration
