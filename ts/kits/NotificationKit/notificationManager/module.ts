import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as notificationManager from './index.js'

export default { names: ['@ohos.notificationManager'] } satisfies ModuleDeclaration
