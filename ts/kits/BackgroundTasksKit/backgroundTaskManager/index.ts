import * as v from 'valibot'

import { type Callback, callable } from '../../../device/operation.js'
import type { AppProcess } from '../../../device/process.js'
import { truncated } from '../../../util/validate.js'
import {
  abilityOrigin,
  api,
  currentCalls,
  modeNames,
  nothingElse,
  permitted,
  requirePermission,
} from './api.js'
import { infoOf, type TaskEventArguments, TaskEvents } from './continuous.js'
import { TransientTaskService } from './transient.js'

export * as default from './index.js'
export type {
  ContinuousTaskActiveInfo,
  ContinuousTaskCancelInfo,
  ContinuousTaskInfo,
  ContinuousTaskNotification,
  ContinuousTaskSuspendInfo,
} from './continuous.js'
export {
  applyEfficiencyResources,
  type EfficiencyResourcesInfo,
  type EfficiencyResourcesRequest,
  getAllEfficiencyResources,
  resetAllEfficiencyResources,
} from './efficiency.js'
export * from './enums.js'
export type { DelaySuspendInfo, TransientTaskInfo } from './transient.js'

const requestId = v.pipe(truncated, v.gtValue(0))
const eventType = v.picklist([
  'continuousTaskCancel',
  'continuousTaskSuspend',
  'continuousTaskActive',
])

const account = ({ app, device }: AppProcess) => device.service(TransientTaskService).of(app)

export const requestSuspendDelay = api.operation(
  'requestSuspendDelay',
  [v.string(), callable<() => void>()],
  (caller, reason, onExpiring) =>
    caller.device.service(TransientTaskService).request(caller, reason, onExpiring),
).sync

export const cancelSuspendDelay = api.operation('cancelSuspendDelay', [requestId], (caller, id) => {
  account(caller).cancel(id)
  return null
}).sync

export const getRemainingDelayTime = api.operation(
  'getRemainingDelayTime',
  [requestId, nothingElse],
  (caller, id) => account(caller).remaining(id),
).async

export const getTransientTaskInfo = api.operation('getTransientTaskInfo', [], (caller) =>
  account(caller).info(),
).async

export const startBackgroundRunning = currentCalls.startBackgroundRunning
export const stopBackgroundRunning = currentCalls.stopBackgroundRunning

export const updateBackgroundRunning = api.operation(
  'updateBackgroundRunning',
  [abilityOrigin, modeNames],
  (caller, holder, modes) => permitted(caller).update(holder, modes),
).async

export const getAllContinuousTasks = api.operation(
  'getAllContinuousTasks',
  [abilityOrigin, v.optional(v.boolean(), true)],
  (caller, _, includeSuspended) =>
    permitted(caller)
      .list(caller.app)
      .filter((task) => includeSuspended || !task.isSuspended)
      .map(infoOf),
).async

type EventType = keyof TaskEventArguments
type Handler<Type extends EventType> = Callback<TaskEventArguments[Type][0]>

export const on = api.operation(
  'on',
  [eventType, callable<() => void>()],
  (caller, type, callback) => {
    requirePermission(caller)
    caller.local(TaskEvents).on(type, callback)
  },
).sync as <Type extends EventType>(type: Type, callback: Handler<Type>) => void

export const off = api.operation(
  'off',
  [eventType, v.optional(callable())],
  (caller, type, callback) => {
    requirePermission(caller)
    caller.local(TaskEvents).off(type, callback)
  },
).sync
