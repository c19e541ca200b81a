import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as appRecovery from './index.js'

export default { names: ['@ohos.app.ability.appRecovery'] } satisfies ModuleDeclaration
