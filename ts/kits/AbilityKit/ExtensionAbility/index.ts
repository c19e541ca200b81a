export * from '../../../system/abilities/extension-ability.js'
export { ExtensionAbility as default } from '../../../system/abilities/extension-ability.js'
