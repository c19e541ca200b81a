import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as abilityDelegatorRegistry from './index.js'

export default {
  names: [
    '@ohos.app.ability.abilityDelegatorRegistry',
    '@ohos.application.abilityDelegatorRegistry',
  ],
} satisfies ModuleDeclaration
