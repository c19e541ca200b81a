// The calls to `uiService` extensions, which have a window and trade plain data.

import { copyOf } from '../../arkui/state/observed.js'
import { BusinessError, NOT_SYSTEM_APP, parameterError } from '../../device/business-error.js'
import type { AppProcess } from '../../device/process.js'
import { ExtensionWindowAttribute, type ExtensionWindowConfig } from '../windows/enums.js'
import { WindowManager } from '../windows/manager.js'
import { Pane } from '../windows/pane.js'
import { windowOf } from '../windows/window.js'
import { ORIGIN, type Origin } from '../context/origin.js'
import { addressed, resolve, type Target } from '../wants/resolve.js'
import type { Data, UIServiceExtensionAbility, UIServiceProxy } from './ui-service-extension.js'
import type { Want } from '../wants/want.js'
import { type ContextMaker, INTERNAL_ERROR, RunningService, Services } from './running.js'

const NOT_ON_TOP = 16000053

export interface UIServiceExtensionConnectCallback {
  onData(data: Data): void
  onDisconnect(): void
}

interface Connection {
  /** The fields of its want that name the service. */
  address: string
  callback: UIServiceExtensionConnectCallback
  disconnect: () => void
}

type UIService = RunningService<UIServiceExtensionAbility>

/**
 * Gives a new service its one window. It ends if that cannot be made, and when that is destroyed,
 * as in ability_runtime's js_ui_service_extension.cpp.
 */
function openWindow(service: UIService, client: Origin): void {
  const { instance, process } = service
  const config: ExtensionWindowConfig = {
    windowName: '',
    windowAttribute: ExtensionWindowAttribute.SYSTEM_WINDOW,
    windowRect: { left: 0, top: 0, width: 0, height: 0 },
  }
  service.call(() => instance.onWindowWillCreate?.(config))
  const isSub = config.windowAttribute === ExtensionWindowAttribute.SUB_WINDOW
  const parent = process.device
    .service(WindowManager)
    .all.find(({ kind, options }) => kind === 'main' && options.origin.lifetime === client.lifetime)
  if (!config.windowName || (isSub && !parent)) {
    service.end()
    const remedy = config.windowName
      ? 'A SUB_WINDOW needs a client that has a window: launch the client first, or ask for a SYSTEM_WINDOW.'
      : 'Set config.windowName in its onWindowWillCreate(config).'
    throw new BusinessError(
      INTERNAL_ERROR,
      `Internal error. The service has ended, as its window could not be made. ${remedy}`,
    )
  }
  const { context } = instance
  const pane = new Pane(process, {
    kind: isSub ? 'sub' : 'float',
    name: config.windowName,
    origin: context[ORIGIN],
    context: () => context,
    parent: isSub ? parent : undefined,
  })
  if (config.windowRect.width > 0) pane.place(config.windowRect)
  pane.destroyed.add(() => service.end())
  service.call(() => instance.onWindowDidCreate?.(windowOf(pane)))
}

/** One ability's dealings with UI services. */
export class UIServiceClient {
  readonly #connections = new Map<UIServiceProxy, Connection>()

  constructor(
    private readonly origin: Origin,
    private readonly createContext: ContextMaker,
  ) {}

  async start(want: Want): Promise<void> {
    const [target, received] = await this.#resolve(want)
    this.#ensure(target, received).start(received)
  }

  async connect(want: Want, callback: UIServiceExtensionConnectCallback): Promise<UIServiceProxy> {
    const [target, received] = await this.#resolve(want)
    const address = [want.deviceId, want.bundleName, want.moduleName, want.abilityName].join('/')
    for (const [proxy, known] of this.#connections)
      if (known.address === address && known.callback === callback) return proxy

    const service = this.#ensure(target, received)
    const { instance } = service
    const { process: client, lifetime } = this.origin
    const sender = (receiver: AppProcess, receive: (data: Data) => void): UIServiceProxy => ({
      sendData: (data) => {
        if (typeof data !== 'object' || data === null)
          throw parameterError('sendData takes a record.')
        if (!this.#connections.has(proxy))
          throw new BusinessError(INTERNAL_ERROR, 'Internal error. The connection has ended.')
        const copy = copyOf(data)
        queueMicrotask(() => receiver.deliver(receive, copy))
      },
    })
    const host = sender(client, (data) => callback.onData(data))
    const proxy: UIServiceProxy = sender(service.process, (data) =>
      service.call(() => instance.onData?.(host, data)),
    )
    const disconnect = service.addClient(lifetime, () => {
      this.#connections.delete(proxy)
      service.call(() => instance.onDisconnect?.(received, host))
      client.deliver(() => callback.onDisconnect())
    })
    this.#connections.set(proxy, { address, callback, disconnect })
    service.call(() => instance.onConnect?.(received, host))
    return proxy
  }

  async disconnect(proxy: UIServiceProxy): Promise<void> {
    // Data that is on its way arrives first.
    await Promise.resolve()
    const connection = this.#connections.get(proxy)
    if (connection === undefined)
      throw new BusinessError(INTERNAL_ERROR, 'Internal error. The proxy is not connected.')
    connection.disconnect()
  }

  async #resolve(want: Want): Promise<[Target, Want]> {
    const { app, device } = this.origin.process
    const target = resolve(device, want, 'uiService', app)
    if (!target.app.isSystem)
      throw new BusinessError(
        NOT_SYSTEM_APP,
        `Only a system app may have a UIServiceExtensionAbility, and ${target.app.bundleName} is not one.`,
      )
    if (device.policies.enforcesStartRules && !app.isForeground)
      throw new BusinessError(NOT_ON_TOP, 'The ability is not on the top of the UI.')
    return Promise.resolve([target, addressed(want, target, app, this.origin.component)])
  }

  #ensure(target: Target, want: Want): UIService {
    const running = target.app.device.service(Services).running.get(target.component)
    if (running) return running as UIService
    const service: UIService = new RunningService(target, want, this.createContext)
    openWindow(service, this.origin)
    return service
  }
}
