import * as v from 'valibot'

import { deviceDate } from '../../../device/date.js'
import { Api, lenient } from '../../../device/operation.js'
import type { AppProcess } from '../../../device/process.js'

export * as default from './index.js'

export enum TimeType {
  STARTUP,
  ACTIVE,
}

const api = new Api('systemDateTime', { noError: 'undefined' })
const inNanoseconds = lenient(v.boolean())
const scaled = (ms: number, isNano = false) => Math.floor(ms) * (isNano ? 1e6 : 1)
/** The device never sleeps, so it has been active for as long as it has been up. */
const uptime = ({ device }: AppProcess, isNano?: boolean) => scaled(device.clock.uptime(), isNano)

export const { sync: getTime, async: getCurrentTime } = api.operation(
  'getTime',
  [inNanoseconds],
  ({ device }, isNano) => scaled(deviceDate(device).now(), isNano),
)
export const getUptime = api.operation(
  'getUptime',
  [v.enum(TimeType), inNanoseconds],
  (caller, _, isNano) => uptime(caller, isNano),
).sync
export const getRealTime = api.operation('getRealTime', [inNanoseconds], uptime).async
export const getRealActiveTime = api.operation('getRealActiveTime', [inNanoseconds], uptime).async
export const getDate = api.operation(
  'getDate',
  [],
  ({ device }) => new (deviceDate(device))(),
).async
export const { async: getTimezone, sync: getTimezoneSync } = api.operation(
  'getTimezone',
  [],
  ({ device }) => device.timeZone,
)
