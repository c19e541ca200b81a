import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as emitter from './index.js'

export default { names: ['@ohos.events.emitter'] } satisfies ModuleDeclaration
