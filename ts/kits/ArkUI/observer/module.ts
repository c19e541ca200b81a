import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as uiObserver from './index.js'

export default { names: ['@ohos.arkui.observer'] } satisfies ModuleDeclaration
