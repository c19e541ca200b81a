import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export { AppStorage, LocalStorage } from '../../../arkui/state/storage.js'
export { PersistentStorage } from '../../../arkui/state/persistent-storage.js'
export * from './index.js'

export default { names: ['@ohos.arkui.StateManagement'] } satisfies ModuleDeclaration
