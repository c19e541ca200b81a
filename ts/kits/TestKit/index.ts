export * as abilityDelegatorRegistry from './abilityDelegatorRegistry/index.js'
export { TestRunner } from './TestRunner/index.js'
export * from './UiTest/index.js'
