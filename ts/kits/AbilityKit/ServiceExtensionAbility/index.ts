export * from '../../../system/services/service-extension.js'
export { ServiceExtensionAbility as default } from '../../../system/services/service-extension.js'
