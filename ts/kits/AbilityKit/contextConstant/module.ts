import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as contextConstant from './index.js'

export default { names: ['@ohos.app.ability.contextConstant'] } satisfies ModuleDeclaration
