import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as wantConstant from './index.js'

export default { names: ['@ohos.app.ability.wantConstant'] } satisfies ModuleDeclaration
