import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export { SubHeader } from './index.js'

export default { names: ['@ohos.arkui.advanced.SubHeader'] } satisfies ModuleDeclaration
