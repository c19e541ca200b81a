import { ServiceExtensionAbility } from '../../../system/services/service-extension.js'

/** The base of an enterprise app's background service, on a 2-in-1 device. */
export class AppServiceExtensionAbility extends ServiceExtensionAbility {}

export default AppServiceExtensionAbility
