import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as startupManager from './index.js'

export default { names: ['@ohos.app.appstartup.startupManager'] } satisfies ModuleDeclaration
