export * from '../../../system/abilities/ui-ability.js'
export { UIAbility as default } from '../../../system/abilities/ui-ability.js'
