import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export { Chip } from './index.js'

export default { names: ['@ohos.arkui.advanced.Chip'] } satisfies ModuleDeclaration
