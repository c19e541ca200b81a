import type { Api } from '../../../device/operation.js'
import type { Origin } from './origin.js'

export type ServiceCalls = object

export function serviceCalls(_api: Api, _origin: Origin): ServiceCalls {
  return {}
}
