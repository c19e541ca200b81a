import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export { default as deviceInfo } from './index.js'

export default { names: ['@ohos.deviceInfo'] } satisfies ModuleDeclaration
