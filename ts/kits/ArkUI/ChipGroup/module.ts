import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export { ChipGroup } from './index.js'

export default { names: ['@ohos.arkui.advanced.ChipGroup'] } satisfies ModuleDeclaration
