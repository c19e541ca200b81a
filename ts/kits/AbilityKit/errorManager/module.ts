import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as errorManager from './index.js'

export default { names: ['@ohos.app.ability.errorManager'] } satisfies ModuleDeclaration
