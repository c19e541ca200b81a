import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export { SelectTitleBar } from './index.js'

export default { names: ['@ohos.arkui.advanced.SelectTitleBar'] } satisfies ModuleDeclaration
