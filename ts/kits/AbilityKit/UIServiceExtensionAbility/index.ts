export * from '../../../system/services/ui-service-extension.js'
export { UIServiceExtensionAbility as default } from '../../../system/services/ui-service-extension.js'
