import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as audio from './index.js'

export default { names: ['@ohos.multimedia.audio'] } satisfies ModuleDeclaration
