import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export { CounterComponent } from './index.js'

export default { names: ['@ohos.arkui.advanced.Counter'] } satisfies ModuleDeclaration
