import { BusinessError } from '../../../device/business-error.js'
import type { Device } from '../../../device/device.js'
import type { AppProcess } from '../../../device/process.js'
import { INTERNET, isOffline } from '../../../system/network/access.js'
import { NetworkService } from '../../../system/network/service.js'

export const INVALID_VALUE = 2100001
const INTERNAL_ERROR = 2100003

export interface NetAddress {
  address: string
  /** 1 for IPv4, and 2 for IPv6. */
  family?: number
  port?: number
}

export function netAddress(address: string): NetAddress {
  return { address, family: address.includes(':') ? 2 : 1, port: 0 }
}

export async function lookUp({ app, device }: AppProcess, host: string): Promise<NetAddress[]> {
  app.requirePermission(INTERNET)
  if (host === '')
    throw new BusinessError(INVALID_VALUE, 'Invalid parameter value. The host is empty.')
  if (process.getBuiltinModule('node:net').isIP(host)) return [netAddress(host)]
  const name = host.toLowerCase()
  if (name === 'localhost') return [netAddress('127.0.0.1')]
  if (isOffline(device)) throw unresolved(host, 'The device is offline.')
  // From a range that RFC 5737 keeps for examples.
  if (isRouted(device, name)) return [netAddress('203.0.113.1')]
  if (device.policies.reachesAnyHost) return askHost(device, host)
  const error = unresolved(
    host,
    `Add device.network.route(${JSON.stringify(`https://${host}`)}, { body: '…' }), ` +
      'or allow it with the realNetwork option or --real-network.',
  )
  device.log.warn('network', error.message)
  throw error
}

function isRouted(device: Device, name: string): boolean {
  return [...device.service(NetworkService).routes].some(({ pattern }) =>
    typeof pattern === 'string'
      ? URL.canParse(pattern) && new URL(pattern).hostname === name
      : [`http://${name}/`, `https://${name}/`].some((url) => url.search(pattern) >= 0),
  )
}

async function askHost({ clock }: Device, host: string): Promise<NetAddress[]> {
  const { lookup } = process.getBuiltinModule('node:dns/promises')
  try {
    const found = await clock.hold(lookup(host, { all: true }))
    return found.map(({ address }) => netAddress(address))
  } catch (error) {
    throw unresolved(host, (error as Error).message)
  }
}

function unresolved(host: string, reason: string): BusinessError {
  return new BusinessError(INTERNAL_ERROR, `Could not resolve ${host}. ${reason}`)
}
