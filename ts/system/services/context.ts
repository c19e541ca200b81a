import * as v from 'valibot'

import { Api, reference } from '../../device/operation.js'
import { complete } from '../../device/stand-ins.js'
import { copyOf, rawOf } from '../../arkui/state/observed.js'
import type { Reference } from '../../sdk/catalogue.js'
import type { ApplicationContext } from '../context/application-context.js'
import { ExtensionContext } from '../context/extension-context.js'
import type { Origin } from '../context/origin.js'
import type { Launcher } from '../abilities/launcher.js'
import type { UIServiceProxy } from './ui-service-extension.js'
import { want } from '../wants/schema.js'
import { connectOptions, RpcClient, type RpcType } from './rpc-service.js'
import type { ContextMaker } from './running.js'
import { UIServiceClient, type UIServiceExtensionConnectCallback } from './ui-service.js'

// eslint-disable-next-line @typescript-eslint/explicit-module-boundary-types -- the schemas give the types
export function serviceCalls(api: Api, origin: Origin, launcher: Launcher) {
  const createContext: ContextMaker = (service, application, terminate) =>
    createServiceContext(service, application, launcher, terminate)
  const rpc = new RpcClient(origin, createContext)
  const ui = new UIServiceClient(origin, createContext)
  const start = (member: string, type: RpcType) =>
    api.operation(member, [want], async (_, target) => rpc.start(type, target)).async
  const stop = (member: string, type: RpcType) =>
    api.operation(member, [want], async (_, target) => rpc.stop(type, target)).async
  const connect = (member: string, type: RpcType) =>
    api.operation(member, [want, connectOptions], (_, target, options) =>
      rpc.connect(type, copyOf(target), options),
    ).sync
  const disconnect = (member: string, type: RpcType) =>
    api.operation(member, [v.number()], async (_, id) => rpc.disconnect(type, id)).async
  return {
    startServiceExtensionAbility: start('startServiceExtensionAbility', 'service'),
    stopServiceExtensionAbility: stop('stopServiceExtensionAbility', 'service'),
    connectServiceExtensionAbility: connect('connectServiceExtensionAbility', 'service'),
    disconnectServiceExtensionAbility: disconnect('disconnectServiceExtensionAbility', 'service'),
    startAppServiceExtensionAbility: start('startAppServiceExtensionAbility', 'appService'),
    stopAppServiceExtensionAbility: stop('stopAppServiceExtensionAbility', 'appService'),
    connectAppServiceExtensionAbility: connect('connectAppServiceExtensionAbility', 'appService'),
    disconnectAppServiceExtensionAbility: disconnect(
      'disconnectAppServiceExtensionAbility',
      'appService',
    ),
    startUIServiceExtensionAbility: api.operation(
      'startUIServiceExtensionAbility',
      [want],
      async (_, target) => ui.start(target),
    ).async,
    connectUIServiceExtensionAbility: api.operation(
      'connectUIServiceExtensionAbility',
      [want, reference<UIServiceExtensionConnectCallback>()],
      async (_, target, callback) => ui.connect(target, rawOf(callback)),
    ).async,
    disconnectUIServiceExtensionAbility: api.operation(
      'disconnectUIServiceExtensionAbility',
      [reference<UIServiceProxy>()],
      async (_, proxy) => ui.disconnect(rawOf(proxy)),
    ).async,
  }
}

/** The members of a context that start, stop and connect to services. */
export type ServiceCalls = ReturnType<typeof serviceCalls>

function ownCalls(api: Api, { component }: Origin, launcher: Launcher, terminate: () => void) {
  return {
    terminateSelf: api.operation('terminateSelf', [], terminate).async,
    startAbility: api.operation(
      'startAbility',
      [want, v.optional(v.looseObject({}))],
      async ({ app }, target) => launcher.start(target, app, component),
    ).async,
  }
}

export type ServiceContext = ExtensionContext & ServiceCalls & ReturnType<typeof ownCalls>

const DECLARED_CONTEXTS: Record<string, Reference> = {
  service: 'application/ServiceExtensionContext#default',
  appService: 'application/AppServiceExtensionContext#default',
  uiService: 'application/UIServiceExtensionContext#default',
}

function createServiceContext(
  origin: Origin,
  application: ApplicationContext,
  launcher: Launcher,
  terminate: () => void,
): ExtensionContext {
  const api = new Api('ServiceExtensionContext', { noError: 'code 0' }).of(origin.process)
  const context = Object.assign(
    new ExtensionContext(origin, application),
    serviceCalls(api, origin, launcher),
    ownCalls(api, origin, launcher, terminate),
  )
  return complete(context, DECLARED_CONTEXTS[origin.component!.type]!)
}
