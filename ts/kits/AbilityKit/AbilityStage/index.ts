export * from '../../../system/abilities/ability-stage.js'
export { AbilityStage as default } from '../../../system/abilities/ability-stage.js'
