import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export { TestRunner } from './index.js'

export default { names: ['@ohos.application.testRunner'] } satisfies ModuleDeclaration
