import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export { ComposeTitleBar } from './index.js'

export default { names: ['@ohos.arkui.advanced.ComposeTitleBar'] } satisfies ModuleDeclaration
