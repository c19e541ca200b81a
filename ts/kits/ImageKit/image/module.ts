import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as image from './index.js'

export default { names: ['@ohos.multimedia.image'] } satisfies ModuleDeclaration
