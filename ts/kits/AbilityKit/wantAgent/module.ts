import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as wantAgent from './index.js'
export type { WantAgent } from './index.js'

export default { names: ['@ohos.app.ability.wantAgent'] } satisfies ModuleDeclaration
