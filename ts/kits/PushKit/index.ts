export * as pushCommon from './pushCommon/index.js'
export * as pushService from './pushService/index.js'
export { RemoteNotificationExtensionAbility } from './RemoteNotificationExtensionAbility/index.js'
