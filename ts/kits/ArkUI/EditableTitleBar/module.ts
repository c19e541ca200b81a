import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export { EditableTitleBar } from './index.js'

export default { names: ['@ohos.arkui.advanced.EditableTitleBar'] } satisfies ModuleDeclaration
