import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export { default as process } from './index.js'

export default { names: ['@ohos.process'] } satisfies ModuleDeclaration
