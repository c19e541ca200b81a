// The calls to services that answer by rpc: `service` and `appService` extensions.

import * as v from 'valibot'

import { BusinessError, notSupported } from '../../device/business-error.js'
import { reference } from '../../device/operation.js'
import { Endpoint } from '../ipc/endpoint.js'
import type { IRemoteObject } from '../ipc/remote.js'
import type { Origin } from '../context/origin.js'
import type { ServiceExtensionAbility } from './service-extension.js'
import { addressed, LACKS_PERMISSION, resolve, type Target } from '../wants/resolve.js'
import type { Want } from '../wants/want.js'
import { type ContextMaker, INTERNAL_ERROR, RunningService, Services } from './running.js'

const SUPPORT = 'ohos.permission.SUPPORT_APP_SERVICE_EXTENSION'
const NO_CONTEXT = 16000011
const NOT_ALLOWED = 16000200
const NOT_STARTED = 16000201

export type RpcType = 'service' | 'appService'
type ElementName = Pick<Want, 'deviceId' | 'bundleName' | 'moduleName' | 'abilityName'>

export interface ConnectOptions {
  onConnect(element: ElementName, remote: IRemoteObject): void
  onDisconnect?(element: ElementName): void
  onFailed?(code: number): void
}

export const connectOptions = reference<ConnectOptions>()

class RpcService extends RunningService<ServiceExtensionAbility> {
  /** What `onConnect` gave, while it has clients. */
  remote: Promise<unknown> | undefined
}

/** One ability's dealings with services. */
export class RpcClient {
  readonly #connections = new Map<number, () => void>()
  #lastId = -1

  constructor(
    private readonly origin: Origin,
    private readonly createContext: ContextMaker,
  ) {}

  async start(type: RpcType, want: Want): Promise<void> {
    const target = this.#resolve(type, want)
    this.#requireTrust(target)
    const received = this.#addressed(want, target)
    await Promise.resolve()
    this.#ensure(target, received).start(received)
  }

  async stop(type: RpcType, want: Want): Promise<void> {
    const target = this.#resolve(type, want)
    this.#requireTrust(target)
    await Promise.resolve()
    this.#running(target)?.stop()
  }

  connect(type: RpcType, want: Want, options: ConnectOptions): number {
    this.#requireDevice(type)
    const id = ++this.#lastId
    // Until it is made, disconnecting only withdraws it.
    this.#connections.set(id, () => this.#connections.delete(id))
    this.#connect(id, type, want, options).catch(
      ({ code = INTERNAL_ERROR, message }: Partial<BusinessError>) => {
        this.#connections.get(id)?.()
        this.origin.process.device.log.warn(
          'abilities',
          `Cannot connect to ${want.abilityName}: ${message}`,
        )
        this.origin.process.deliver(() => options.onFailed?.(code))
      },
    )
    return id
  }

  async disconnect(type: RpcType, id: number): Promise<void> {
    this.#requireDevice(type)
    const disconnect = this.#connections.get(id)
    if (disconnect === undefined)
      throw new BusinessError(INTERNAL_ERROR, `Internal error. There is no connection ${id}.`)
    disconnect()
    return Promise.resolve()
  }

  async #connect(id: number, type: RpcType, want: Want, options: ConnectOptions): Promise<void> {
    await Promise.resolve()
    if (!this.#connections.has(id)) return
    const { process, lifetime } = this.origin
    const target = this.#resolve(type, want)
    if (!this.#running(target) && !this.#isTrustedBy(target))
      throw new BusinessError(
        NOT_STARTED,
        `The target service has not been started yet. Only its own app and those in its appIdentifierAllowList may start it, and ${process.app.appIdentifier} is not one.`,
      )
    const received = this.#addressed(want, target)
    const { deviceId, bundleName, moduleName, abilityName } = received
    const element = { deviceId, bundleName, moduleName, abilityName }
    const service = this.#ensure(target, received)
    let isConnected = false
    const disconnect = service.addClient(lifetime, () => {
      this.#connections.delete(id)
      if (!service.hasClients) {
        service.remote = undefined
        service.call(() => void service.instance.onDisconnect?.(received))
      }
      if (isConnected) process.deliver(() => options.onDisconnect?.(element))
      else if (!service.process.isAlive) process.deliver(() => options.onFailed?.(INTERNAL_ERROR))
    })
    this.#connections.set(id, disconnect)
    const endpoint = Endpoint.of(
      await (service.remote ??= Promise.resolve(
        service.call((): unknown => service.instance.onConnect?.(received)),
      )),
    )
    if (!this.#connections.has(id)) return
    if (endpoint === undefined)
      throw new BusinessError(INTERNAL_ERROR, 'Its onConnect gave no RemoteObject.')
    isConnected = true
    process.deliver(() => options.onConnect(element, endpoint.proxyFor(process)))
  }

  #requireDevice(type: RpcType): void {
    const { policies, deviceType } = this.origin.process.device
    if (type === 'appService' && policies.enforcesStartRules && deviceType !== '2in1')
      throw notSupported(`An AppServiceExtensionAbility needs a 2in1 device, not a ${deviceType}.`)
  }

  #resolve(type: RpcType, want: Want): Target {
    this.#requireDevice(type)
    if (this.origin.lifetime.isOver)
      throw new BusinessError(NO_CONTEXT, 'The context does not exist. Its ability has ended.')
    const { device, app } = this.origin.process
    const target = resolve(device, want, type, app)
    if (type === 'appService' && !target.app.hasPermission(SUPPORT))
      throw new BusinessError(
        LACKS_PERMISSION,
        `The specified process does not have the permission. ${target.app.bundleName} needs ${SUPPORT}.`,
      )
    return target
  }

  #isTrustedBy({ app, component }: Target): boolean {
    const client = this.origin.process.app
    if (component.type !== 'appService' || app === client) return true
    const allowed = component.declaration.appIdentifierAllowList
    return v.is(v.array(v.string()), allowed) && allowed.includes(client.appIdentifier)
  }

  #requireTrust(target: Target): void {
    if (this.#isTrustedBy(target)) return
    throw new BusinessError(
      NOT_ALLOWED,
      `The caller is not in the appIdentifierAllowList of the target application: ${this.origin.process.app.appIdentifier}.`,
    )
  }

  #addressed(want: Want, target: Target): Want {
    return addressed(want, target, this.origin.process.app, this.origin.component)
  }

  #running({ app, component }: Target): RpcService | undefined {
    return app.device.service(Services).running.get(component) as RpcService | undefined
  }

  #ensure(target: Target, want: Want): RpcService {
    return this.#running(target) ?? new RpcService(target, want, this.createContext)
  }
}
