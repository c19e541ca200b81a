import * as v from 'valibot'

import { Api } from '../../../device/operation.js'
import { WorkService } from './service.js'
import { workInfo, workName } from './work-info.js'

export * as default from './index.js'
export * from './enums.js'
export type { WorkInfo } from './work-info.js'

const api = new Api('workScheduler', { throwsStringCodes: true })

/** Anything but `true` is taken for false. */
const needCancel = v.optional(v.fallback(v.boolean(), false), false)

// The calls that are declared to give nothing give null, as they do on the platform.

export const startWork = api.operation('startWork', [workInfo], ({ app, device }, work) => {
  device.service(WorkService).add(app, work)
  return null
}).sync

export const stopWork = api.operation(
  'stopWork',
  [workName, needCancel],
  ({ app, device }, { workId, bundleName }, cancel) => {
    device.service(WorkService).requireOwn(app, bundleName)
    device.service(WorkService).stop(app, workId, cancel)
    return null
  },
).sync

export const stopAndClearWorks = api.operation('stopAndClearWorks', [], ({ app, device }) => {
  device.service(WorkService).clear(app)
  return null
}).sync

export const getWorkStatus = api.operation('getWorkStatus', [v.number()], ({ app, device }, id) =>
  structuredClone(device.service(WorkService).find(app, id).info),
).async

export const obtainAllWorks = api.operation('obtainAllWorks', [], ({ app, device }) =>
  device
    .service(WorkService)
    .of(app)
    .map(({ info }) => structuredClone(info)),
).async

export const isLastWorkTimeOut = api.operation(
  'isLastWorkTimeOut',
  [v.number()],
  ({ app, device }, id) => device.service(WorkService).find(app, id).lastTimedOut,
).async
