import * as v from 'valibot'

import { BusinessError } from '../../../device/business-error.js'
import { Api, lenient } from '../../../device/operation.js'
import type { AppProcess } from '../../../device/process.js'
import { INVALID_VALUE, lookUp } from './look-up.js'
import { NetConnection } from './net-connection.js'
import { NetHandle } from './net-handle.js'
import {
  capabilitiesOf,
  currentNet,
  GET_NETWORK_INFO,
  isMetered,
  type Net,
  propertiesOf,
} from './nets.js'

export * as default from './index.js'
export * from './enums.js'
export type { NetAddress } from './look-up.js'
export type {
  NetCapabilityInfo,
  NetConnection,
  NetConnectionPropertyInfo,
  NetSpecifier,
} from './net-connection.js'
export type { NetHandle } from './net-handle.js'
export type { ConnectionProperties, LinkAddress, NetCapabilities, RouteInfo } from './nets.js'

const api = new Api('connection')
const handle = v.object({ netId: v.number() })
const specifier = v.object({
  netCapabilities: v.object({
    bearerTypes: v.optional(v.array(v.number()), []),
    networkCap: v.optional(v.array(v.number()), []),
  }),
})

function defaultNet({ app, device }: AppProcess): Net | undefined {
  app.requirePermission(GET_NETWORK_INFO)
  return currentNet(device)
}

function netOf(caller: AppProcess, { netId }: { netId: number }): Net {
  const net = defaultNet(caller)
  if (net?.netId === netId) return net
  throw new BusinessError(
    INVALID_VALUE,
    `Invalid parameter value. Network ${netId} is not connected.`,
  )
}

export const createNetConnection = api.operation(
  'createNetConnection',
  [lenient(specifier), lenient(v.pipe(v.number(), v.finite(), v.minValue(0)))],
  (caller, wanted, timeoutMs) => new NetConnection(caller, wanted, timeoutMs ?? 0),
).sync

export const { async: getDefaultNet, sync: getDefaultNetSync } = api.operation(
  'getDefaultNet',
  [],
  (caller) => new NetHandle(defaultNet(caller)?.netId ?? 0),
)

export const { async: hasDefaultNet, sync: hasDefaultNetSync } = api.operation(
  'hasDefaultNet',
  [],
  (caller) => defaultNet(caller) !== undefined,
)

export const { async: getAllNets, sync: getAllNetsSync } = api.operation(
  'getAllNets',
  [],
  (caller) => {
    const net = defaultNet(caller)
    return net ? [new NetHandle(net.netId)] : []
  },
)

export const { async: isDefaultNetMetered, sync: isDefaultNetMeteredSync } = api.operation(
  'isDefaultNetMetered',
  [],
  (caller) => {
    const net = defaultNet(caller)
    return net === undefined || isMetered(net)
  },
)

export const { async: getNetCapabilities, sync: getNetCapabilitiesSync } = api.operation(
  'getNetCapabilities',
  [handle],
  (caller, netHandle) => capabilitiesOf(netOf(caller, netHandle)),
)

export const { async: getConnectionProperties, sync: getConnectionPropertiesSync } = api.operation(
  'getConnectionProperties',
  [handle],
  (caller, netHandle) => propertiesOf(caller.device, netOf(caller, netHandle)),
)

export const getAddressesByName = api.operation('getAddressesByName', [v.string()], lookUp).async
