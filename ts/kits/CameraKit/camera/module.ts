import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as camera from './index.js'

export default { names: ['@ohos.multimedia.camera'] } satisfies ModuleDeclaration
