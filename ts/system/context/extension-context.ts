import { complete } from '../../device/stand-ins.js'
import { type ExtensionAbilityInfo, extensionAbilityInfo } from '../bundles/info.js'
import { ModuleContext } from './context.js'
import { ORIGIN } from './origin.js'

export class ExtensionContext extends ModuleContext {
  get extensionAbilityInfo(): ExtensionAbilityInfo {
    const { process, component } = this[ORIGIN]
    return extensionAbilityInfo(process.app, component!)
  }
}

complete(ExtensionContext.prototype, 'application/ExtensionContext#default')
