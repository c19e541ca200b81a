export type { ApplicationContext } from '../context/application-context.js'
export type { Context, ModuleContext as AbilityStageContext } from '../context/context.js'
export type { EventHub } from '../context/event-hub.js'
export type { ExtensionContext } from '../context/extension-context.js'
export type { BaseContext } from '../context/origin.js'
export type { UIAbilityContext } from '../context/ui-ability-context.js'
export type {
  ServiceContext as AppServiceExtensionContext,
  ServiceContext as ServiceExtensionContext,
  ServiceContext as UIServiceExtensionContext,
} from '../services/context.js'
export type { ConnectOptions } from '../services/rpc-service.js'
export type { UIServiceExtensionConnectCallback } from '../services/ui-service.js'
export type {
  UIServiceProxy as UIServiceHostProxy,
  UIServiceProxy,
} from '../UIServiceExtensionAbility/index.js'
export type { AbilityResult } from '../system/launcher.js'
export * as default from './index.js'
