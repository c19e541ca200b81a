import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as resourceManager from './index.js'
export type { Resource } from '../../../device/resources.js'

export default { names: ['@ohos.resourceManager'] } satisfies ModuleDeclaration
