export type { ApplicationContext } from '../../../system/context/application-context.js'
export type {
  Context,
  ModuleContext as AbilityStageContext,
} from '../../../system/context/context.js'
export type { EventHub } from '../../../system/context/event-hub.js'
export type { ExtensionContext } from '../../../system/context/extension-context.js'
export type { BaseContext } from '../../../system/context/origin.js'
export type { UIAbilityContext } from '../../../system/context/ui-ability-context.js'
export type {
  ServiceContext as AppServiceExtensionContext,
  ServiceContext as ServiceExtensionContext,
  ServiceContext as UIServiceExtensionContext,
} from '../../../system/services/context.js'
export type { ConnectOptions } from '../../../system/services/rpc-service.js'
export type { UIServiceExtensionConnectCallback } from '../../../system/services/ui-service.js'
export type {
  UIServiceProxy as UIServiceHostProxy,
  UIServiceProxy,
} from '../../../system/services/ui-service-extension.js'
export type { AbilityResult } from '../../../system/abilities/launcher.js'
export * as default from './index.js'
