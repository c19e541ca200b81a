import * as v from 'valibot'

import { barredFromWork } from '../../../device/barred.js'
import { Api, type Callback, callable, lenient } from '../../../device/operation.js'
import type { AppProcess } from '../../../device/process.js'
import { contextOrigin } from '../../../system/context/origin.js'
import { agent } from '../../../system/wants/agent.js'
import { ContinuousTaskService, infoOf, type TaskEventArguments, TaskEvents } from './continuous.js'
import { BackgroundMode } from './enums.js'
import { MODE_NAMES, nameOf } from './modes.js'
import { TransientTaskService } from './transient.js'

export * as default from './index.js'
export type {
  ContinuousTaskActiveInfo,
  ContinuousTaskCancelInfo,
  ContinuousTaskInfo,
  ContinuousTaskNotification,
  ContinuousTaskSuspendInfo,
} from './continuous.js'
export * from './enums.js'
export type { DelaySuspendInfo, TransientTaskInfo } from './transient.js'

const api = new Api('backgroundTaskManager', {
  throwsStringCodes: true,
  precondition: barredFromWork('backgroundTaskManager'),
})

const modeNames = v.pipe(v.array(v.picklist(MODE_NAMES)), v.nonEmpty()) as v.GenericSchema<
  string[],
  typeof MODE_NAMES
>
const modes = v.union([
  modeNames,
  v.pipe(
    v.enum(BackgroundMode),
    v.transform((mode) => [nameOf(mode)]),
  ),
])
const eventType = v.picklist([
  'continuousTaskCancel',
  'continuousTaskSuspend',
  'continuousTaskActive',
])

const account = ({ app, device }: AppProcess) => device.service(TransientTaskService).of(app)

function requirePermission({ app }: AppProcess): void {
  app.requirePermission('ohos.permission.KEEP_BACKGROUND_RUNNING')
}

function permitted(caller: AppProcess): ContinuousTaskService {
  requirePermission(caller)
  return caller.device.service(ContinuousTaskService)
}

export const requestSuspendDelay = api.operation(
  'requestSuspendDelay',
  [v.string(), callable<() => void>()],
  (caller, reason, onExpiring) =>
    caller.device.service(TransientTaskService).request(caller, reason, onExpiring),
).sync

export const cancelSuspendDelay = api.operation(
  'cancelSuspendDelay',
  [v.pipe(v.number(), v.gtValue(0))],
  (caller, id) => account(caller).cancel(id),
).sync

export const getRemainingDelayTime = api.operation(
  'getRemainingDelayTime',
  [v.pipe(v.number(), v.gtValue(0))],
  (caller, id) => account(caller).remaining(id),
).async

export const getTransientTaskInfo = api.operation('getTransientTaskInfo', [], (caller) =>
  account(caller).info(),
).async

export const startBackgroundRunning = api.operation(
  'startBackgroundRunning',
  [contextOrigin, modes, agent],
  (caller, holder, modes, target) => permitted(caller).start(holder, modes, target),
).async

export const updateBackgroundRunning = api.operation(
  'updateBackgroundRunning',
  [contextOrigin, modeNames],
  (caller, holder, modes) => permitted(caller).update(holder, modes),
).async

export const stopBackgroundRunning = api.operation(
  'stopBackgroundRunning',
  [contextOrigin],
  ({ device }, holder) => device.service(ContinuousTaskService).stop(holder),
).async

export const getAllContinuousTasks = api.operation(
  'getAllContinuousTasks',
  [contextOrigin, lenient(v.boolean())],
  (caller, _, includeSuspended = true) =>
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
