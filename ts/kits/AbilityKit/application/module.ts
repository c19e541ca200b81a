import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as application from './index.js'

export default { names: ['@ohos.app.ability.application'] } satisfies ModuleDeclaration
