import * as v from 'valibot'

import { BusinessError, NOT_SYSTEM_APP } from '../../../device/business-error.js'
import type { AppProcess } from '../../../device/process.js'
import { integer } from '../../../util/validate.js'
import { api } from './api.js'
import { RESOURCE_TYPES, ResourceService } from './resources.js'

const ALL_TYPES = RESOURCE_TYPES.reduce((all: number, type) => all | type, 0)

const request = v.pipe(
  v.object({
    resourceTypes: integer(1, ALL_TYPES),
    isApply: v.boolean(),
    timeOut: integer(0, 2 ** 31 - 1),
    isPersist: v.optional(v.boolean(), false),
    isProcess: v.optional(v.boolean(), false),
    reason: v.string(),
  }),
  v.check(
    ({ isApply, isPersist, timeOut }) => !isApply || isPersist || timeOut > 0,
    'timeOut must be above 0, unless isPersist is set',
  ),
)

export type EfficiencyResourcesRequest = v.InferInput<typeof request>

export interface EfficiencyResourcesInfo {
  resourceTypes: number
  timeout: number
  isPersistent: boolean
  isForProcess: boolean
  reason: string
  uid: number
  pid: number
}

function serviceFor({ app, device }: AppProcess): ResourceService {
  if (app.isSystem) return device.service(ResourceService)
  throw new BusinessError(
    NOT_SYSTEM_APP,
    'Not a system app. Efficiency resources are for system apps.',
  )
}

export const applyEfficiencyResources = api.operation(
  'applyEfficiencyResources',
  [request],
  (process, { resourceTypes, isApply, timeOut: timeout, isPersist, isProcess, reason }) => {
    const service = serviceFor(process)
    const terms = { process, reason, timeout, isPersistent: isPersist, isForProcess: isProcess }
    for (const type of RESOURCE_TYPES.filter((each) => resourceTypes & each)) {
      if (isApply) service.grant({ ...terms, type })
      else
        service.release(process.app, (old) => old.type === type && (old.isForProcess || !isProcess))
    }
  },
).sync

export const resetAllEfficiencyResources = api.operation(
  'resetAllEfficiencyResources',
  [],
  (caller) => serviceFor(caller).release(caller.app),
).sync

export const getAllEfficiencyResources = api.operation(
  'getAllEfficiencyResources',
  [],
  (caller): EfficiencyResourcesInfo[] =>
    serviceFor(caller)
      .of(caller.app)
      .map(({ type, process, ...terms }) => ({
        ...terms,
        resourceTypes: type,
        uid: process.app.uid,
        pid: process.pid,
      })),
).async
