export { ExtensionAbility } from './ExtensionAbility/index.js'
export { Want } from './Want/index.js'
