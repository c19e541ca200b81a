import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export { type StartupConfig, StartupConfigEntry } from './index.js'

export default { names: ['@ohos.app.appstartup.StartupConfigEntry'] } satisfies ModuleDeclaration
