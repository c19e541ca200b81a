import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export { default as batteryInfo } from './index.js'

export default { names: ['@ohos.batteryInfo'] } satisfies ModuleDeclaration
