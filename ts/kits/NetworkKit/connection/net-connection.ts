import * as v from 'valibot'

import { BusinessError } from '../../../device/business-error.js'
import { ConditionService } from '../../../device/conditions/service.js'
import { Api, type AsyncForms } from '../../../device/operation.js'
import type { AppProcess } from '../../../device/process.js'
import { Subscriptions } from '../../../device/subscriptions.js'
import { NetHandle } from './net-handle.js'
import {
  capabilitiesOf,
  type ConnectionProperties,
  currentNet,
  GET_NETWORK_INFO,
  type Net,
  type NetCapabilities,
  propertiesOf,
} from './nets.js'

const NOT_REGISTERED = 2101007
const ALREADY_REGISTERED = 2101008

export interface NetSpecifier {
  netCapabilities: NetCapabilities
}

export interface NetCapabilityInfo {
  netHandle: NetHandle
  netCap: NetCapabilities
}

export interface NetConnectionPropertyInfo {
  netHandle: NetHandle
  connectionProperties: ConnectionProperties
}

interface Events {
  netAvailable: [NetHandle]
  netBlockStatusChange: [{ netHandle: NetHandle; blocked: boolean }]
  netCapabilitiesChange: [NetCapabilityInfo]
  netConnectionPropertiesChange: [NetConnectionPropertyInfo]
  netLost: [NetHandle]
  netUnavailable: []
}

const api = new Api('NetConnection')

/** Tells an app of the network that it asked for, as `device.network` changes. */
export class NetConnection {
  readonly register: AsyncForms<[], void>
  readonly unregister: AsyncForms<[], void>

  readonly #owner: AppProcess
  readonly #wanted: NetCapabilities | undefined
  readonly #timeoutMs: number
  readonly #events: Subscriptions<Events>
  readonly #cleanups: (() => void)[] = []
  #net: Net | undefined
  #deadline: { cancel(): void } | undefined

  /** @internal */
  constructor(owner: AppProcess, specifier: NetSpecifier | undefined, timeoutMs: number) {
    this.#owner = owner
    this.#wanted = specifier?.netCapabilities
    this.#timeoutMs = timeoutMs
    this.#events = new Subscriptions(owner)
    this.register = api.of(owner).operation('register', [], () => this.#register()).async
    this.unregister = api.of(owner).operation('unregister', [], () => this.#unregister()).async
  }

  on<Type extends keyof Events>(type: Type, callback: (...args: Events[Type]) => void): void {
    api.parse('on', [v.string(), v.function()], [type, callback])
    this.#events.on(type, callback)
  }

  get #isRegistered(): boolean {
    return this.#cleanups.length > 0
  }

  #register(): void {
    const owner = this.#owner
    owner.app.requirePermission(GET_NETWORK_INFO)
    if (this.#isRegistered)
      throw new BusinessError(ALREADY_REGISTERED, 'The callback already exists.')
    // Apps often subscribe only after they have registered.
    const first = owner.after(0, () => this.#start())
    this.#cleanups.push(
      () => first.cancel(),
      () => this.#deadline?.cancel(),
      owner.device.service(ConditionService).watch(() => this.#follow()),
      owner.onExit(() => this.#unregister()),
    )
  }

  #unregister(): void {
    if (!this.#isRegistered) throw new BusinessError(NOT_REGISTERED, 'The callback does not exist.')
    for (const cleanup of this.#cleanups.splice(0)) cleanup()
    this.#net = undefined
  }

  #start(): void {
    this.#follow()
    if (this.#net || !this.#isRegistered) return
    this.#deadline = this.#owner.after(this.#timeoutMs, () => this.#events.emit('netUnavailable'))
  }

  #follow(): void {
    const { device } = this.#owner
    const current = currentNet(device)
    const net = current && this.#suits(current) ? current : undefined
    const lost = this.#net
    if (net === lost) return
    this.#net = net
    this.#deadline?.cancel()
    if (lost) this.#events.emit('netLost', new NetHandle(lost.netId))
    if (!net) return this.#events.emit('netUnavailable')
    const netHandle = new NetHandle(net.netId)
    const connectionProperties = propertiesOf(device, net)
    this.#events.emit('netAvailable', netHandle)
    this.#events.emit('netCapabilitiesChange', { netHandle, netCap: capabilitiesOf(net) })
    this.#events.emit('netConnectionPropertiesChange', { netHandle, connectionProperties })
  }

  #suits(net: Net): boolean {
    const { bearerTypes = [], networkCap = [] } = this.#wanted ?? {}
    const offered = capabilitiesOf(net).networkCap
    const hasBearer = bearerTypes.length === 0 || bearerTypes.includes(net.bearer)
    return hasBearer && networkCap.every((each) => offered.includes(each))
  }
}
