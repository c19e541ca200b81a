import { networkInterfaces } from 'node:os'

import type { Network } from '../../../device/conditions/conditions.js'
import { ConditionService } from '../../../device/conditions/service.js'
import type { Device } from '../../../device/device.js'
import { NetBearType, NetCap } from './enums.js'
import { type NetAddress, netAddress } from './look-up.js'

export const GET_NETWORK_INFO = 'ohos.permission.GET_NETWORK_INFO'

export interface NetCapabilities {
  linkUpBandwidthKbps?: number
  linkDownBandwidthKbps?: number
  networkCap?: NetCap[]
  bearerTypes: NetBearType[]
}

export interface LinkAddress {
  address: NetAddress
  prefixLength: number
}

export interface RouteInfo {
  interface: string
  destination: LinkAddress
  gateway: NetAddress
  hasGateway: boolean
  isDefaultRoute: boolean
}

export interface ConnectionProperties {
  interfaceName: string
  domains: string
  linkAddresses: LinkAddress[]
  dnses: NetAddress[]
  routes: RouteInfo[]
  mtu: number
}

export interface Net {
  netId: number
  bearer: NetBearType
  interfaceName: string
}

const NETS: Record<Network, Net | undefined> = {
  none: undefined,
  wifi: { netId: 100, bearer: NetBearType.BEARER_WIFI, interfaceName: 'wlan0' },
  mobile: { netId: 101, bearer: NetBearType.BEARER_CELLULAR, interfaceName: 'rmnet0' },
  ethernet: { netId: 102, bearer: NetBearType.BEARER_ETHERNET, interfaceName: 'eth0' },
  bluetooth: { netId: 103, bearer: NetBearType.BEARER_BLUETOOTH, interfaceName: 'bt-pan' },
  wifiP2p: { netId: 104, bearer: NetBearType.BEARER_WIFI, interfaceName: 'p2p0' },
}

/** From the range that RFC 5737 keeps for examples. */
const OWN_ADDRESS = '192.0.2.2'
const GATEWAY = '192.0.2.1'

export function currentNet(device: Device): Net | undefined {
  return NETS[device.service(ConditionService).read().network]
}

export function isMetered({ bearer }: Net): boolean {
  return bearer === NetBearType.BEARER_CELLULAR
}

export function capabilitiesOf(net: Net): Required<NetCapabilities> {
  return {
    linkUpBandwidthKbps: 0,
    linkDownBandwidthKbps: 0,
    networkCap: [
      ...(isMetered(net) ? [] : [NetCap.NET_CAPABILITY_NOT_METERED]),
      NetCap.NET_CAPABILITY_INTERNET,
      NetCap.NET_CAPABILITY_NOT_VPN,
      NetCap.NET_CAPABILITY_VALIDATED,
    ],
    bearerTypes: [net.bearer],
  }
}

export function propertiesOf(device: Device, { interfaceName }: Net): ConnectionProperties {
  if (device.policies.readsHostConditions) return hostProperties()
  const defaultRoute = {
    interface: interfaceName,
    destination: { address: netAddress('0.0.0.0'), prefixLength: 0 },
    gateway: netAddress(GATEWAY),
    hasGateway: true,
    isDefaultRoute: true,
  }
  return {
    interfaceName,
    domains: '',
    linkAddresses: [{ address: netAddress(OWN_ADDRESS), prefixLength: 24 }],
    dnses: [netAddress(GATEWAY)],
    routes: [defaultRoute],
    mtu: 1500,
  }
}

/** Node tells only of interfaces and their addresses. */
function hostProperties(): ConnectionProperties {
  const [interfaceName = '', addresses = []] =
    Object.entries(networkInterfaces()).find(([, all]) => all?.some((each) => !each.internal)) ?? []
  const linkAddresses = addresses.map(({ address, cidr }) => ({
    address: netAddress(address),
    prefixLength: Number(cidr?.split('/')[1] ?? 0),
  }))
  return { interfaceName, domains: '', linkAddresses, dnses: [], routes: [], mtu: 0 }
}
