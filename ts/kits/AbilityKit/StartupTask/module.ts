import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export { StartupTask } from './index.js'

export default { names: ['@ohos.app.appstartup.StartupTask'] } satisfies ModuleDeclaration
