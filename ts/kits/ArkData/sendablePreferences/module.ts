import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as sendablePreferences from './index.js'

export default { names: ['@ohos.data.sendablePreferences'] } satisfies ModuleDeclaration
