import * as v from 'valibot'

import { deviceDate } from '../../../device/date.js'
import { Api } from '../../../device/operation.js'

export * as default from './index.js'

export enum TimeType {
  STARTUP,
  ACTIVE,
}

const api = new Api('systemDateTime')
const inNanoseconds = v.optional(v.boolean())
const scaled = (ms: number, isNano = false) => Math.floor(ms) * (isNano ? 1e6 : 1)

export const { sync: getTime, async: getCurrentTime } = api.operation(
  'getTime',
  [inNanoseconds],
  ({ device }, isNano) => scaled(deviceDate(device).now(), isNano),
)
export const getUptime = api.operation(
  'getUptime',
  [v.enum(TimeType), inNanoseconds],
  ({ device }, _, isNano) => scaled(device.clock.uptime(), isNano),
).sync
export const { async: getTimezone, sync: getTimezoneSync } = api.operation(
  'getTimezone',
  [],
  ({ device }) => device.timeZone,
)
