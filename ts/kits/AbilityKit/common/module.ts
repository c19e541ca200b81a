import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as common from './index.js'
export type {
  ApplicationStateChangeCallback,
  EnvironmentCallback,
} from '../../../system/context/application-context.js'
export type { Configuration } from '../../../system/context/configuration.js'
export type { Context } from '../../../system/context/context.js'
export type { AbilityLifecycleCallback } from '../../../system/abilities/lifecycle-events.js'

export default { names: ['@ohos.app.ability.common'] } satisfies ModuleDeclaration
