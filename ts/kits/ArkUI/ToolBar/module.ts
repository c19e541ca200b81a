import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export { ToolBar, ToolBarModifier, ToolBarOption, ToolBarOptions } from './index.js'

export default { names: ['@ohos.arkui.advanced.ToolBar'] } satisfies ModuleDeclaration
