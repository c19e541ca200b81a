import { ConditionService } from '../../device/conditions/service.js'
import type { Device } from '../../device/device.js'
import type { AppProcess } from '../../device/process.js'
import { NetworkError } from './errors.js'

export const INTERNET = 'ohos.permission.INTERNET'

/** `URL` has already put every spelling of an address into this form. */
const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/

/** The host's own reading does not count: a host with no network can still reach itself. */
export function isOffline(device: Device): boolean {
  return device.service(ConditionService).chosen.network === 'none'
}

/** Calls back whenever the device is taken offline. Returns the function that unsubscribes. */
export function onOffline(device: Device, listener: () => void): () => void {
  return device.service(ConditionService).chosenChanged.add(() => {
    if (isOffline(device)) listener()
  })
}

export function requireOnline(device: Device): void {
  if (isOffline(device)) throw new NetworkError('offline', 'The device is offline.')
}

export function mayReach(device: Device, url: URL): boolean {
  return device.policies.reachesAnyHost || LOOPBACK.test(url.hostname)
}

/** What comes before any real connection. Throws error 201, or a `NetworkError`. */
export function requireAccess({ app, device }: AppProcess, url: URL): void {
  app.requirePermission(INTERNET)
  requireOnline(device)
  if (mayReach(device, url)) return
  const address = JSON.stringify(url.origin + url.pathname)
  const remedy = url.protocol.startsWith('http')
    ? `Add device.network.route(${address}, { body: '…' })`
    : `Add device.webSockets.serve(${address})`
  const message =
    `A test device does not reach ${url.host}. ${remedy}, ` +
    'or allow it with the realNetwork option or --real-network.'
  // Apps often swallow a failed request.
  device.log.warn('network', message)
  throw new NetworkError('unrouted', message)
}
