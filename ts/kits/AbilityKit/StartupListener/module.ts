import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export { StartupListener } from './index.js'

export default { names: ['@ohos.app.appstartup.StartupListener'] } satisfies ModuleDeclaration
