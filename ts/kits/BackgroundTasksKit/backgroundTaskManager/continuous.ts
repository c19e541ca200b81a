import type { App } from '../../../device/app.js'
import { BusinessError } from '../../../device/business-error.js'
import type { Device } from '../../../device/device.js'
import { Subscriptions } from '../../../device/subscriptions.js'
import type { Origin } from '../../../system/context/origin.js'
import type { Agent } from '../../../system/wants/agent.js'
import { ContentType, SlotType } from '../../../system/notifications/enums.js'
import type { NotificationKey } from '../../../system/notifications/posting.js'
import { NotificationService } from '../../../system/notifications/service.js'
import {
  BackgroundModeType,
  BackgroundSubMode,
  ContinuousTaskCancelReason,
  type ContinuousTaskSuspendReason,
} from './enums.js'
import { checkModes, describe, type ModeName, verificationFailed } from './modes.js'

const NOTIFICATION_VERIFICATION_FAILED = 9800006

export interface ContinuousTaskNotification {
  slotType: SlotType
  contentType: ContentType
  notificationId: number
  continuousTaskId?: number
}

export interface ContinuousTaskInfo {
  abilityName: string
  uid: number
  pid: number
  isFromWebView: boolean
  backgroundModes: string[]
  backgroundSubModes: string[]
  notificationId: number
  continuousTaskId: number
  abilityId: number
  wantAgentBundleName: string
  wantAgentAbilityName: string
  suspendState: boolean
}

export interface ContinuousTaskCancelInfo {
  reason: ContinuousTaskCancelReason
  id: number
}

export interface ContinuousTaskSuspendInfo {
  continuousTaskId: number
  suspendState: boolean
  suspendReason: ContinuousTaskSuspendReason
}

export interface ContinuousTaskActiveInfo {
  id: number
}

export interface TaskEventArguments {
  continuousTaskCancel: [ContinuousTaskCancelInfo]
  continuousTaskSuspend: [ContinuousTaskSuspendInfo]
  continuousTaskActive: [ContinuousTaskActiveInfo]
}

export class TaskEvents extends Subscriptions<TaskEventArguments> {}

export interface ContinuousTask {
  readonly id: number
  readonly holder: Origin
  readonly target: Agent
  readonly forget: () => void
  modes: readonly ModeName[]
  isSuspended: boolean
}

function notificationKey({ id, holder }: ContinuousTask): NotificationKey {
  return { bundleName: holder.process.app.bundleName, id, label: 'bgmode' }
}

function subModeOf({ intent: { wants, extraInfo } }: Agent): unknown {
  const key = BackgroundModeType.SUB_MODE
  return extraInfo?.[key] ?? wants[0]?.parameters?.[key]
}

function isCarKey(target: Agent, modes: readonly ModeName[]): boolean {
  return subModeOf(target) === BackgroundSubMode.CAR_KEY && modes.includes('bluetoothInteraction')
}

export function infoOf(task: ContinuousTask): ContinuousTaskInfo {
  const { id, holder, target, modes } = task
  const [want] = target.intent.wants
  return {
    abilityName: holder.component?.name ?? '',
    uid: holder.process.app.uid,
    pid: holder.process.pid,
    isFromWebView: false,
    backgroundModes: [...modes],
    backgroundSubModes: isCarKey(target, modes) ? ['CAR_KEY'] : [],
    notificationId: id,
    continuousTaskId: id,
    abilityId: holder.lifetime.id,
    wantAgentBundleName: want?.bundleName ?? '',
    wantAgentAbilityName: want?.abilityName ?? '',
    suspendState: task.isSuspended,
  }
}

/** Keeps the tasks that let apps go on in the background, each with its notification. */
export class ContinuousTaskService {
  readonly #tasks = new Set<ContinuousTask>()
  readonly #notifications: NotificationService
  #lastId = 0

  constructor(device: Device) {
    this.#notifications = device.service(NotificationService)
  }

  list(app?: App): ContinuousTask[] {
    return [...this.#tasks].filter(({ holder }) => !app || holder.process.app === app)
  }

  start(holder: Origin, modes: readonly ModeName[], target: Agent): ContinuousTaskNotification {
    checkModes(holder.process.app, holder.component, modes)
    if (holder.lifetime.isOver) throw verificationFailed('The context has ended.')
    if (this.#heldBy(holder)) throw verificationFailed('The ability already has one.')
    if (subModeOf(target) !== undefined && !isCarKey(target, modes)) {
      const message =
        'Notification verification failed. The one sub-mode is CAR_KEY, with bluetoothInteraction.'
      throw new BusinessError(NOTIFICATION_VERIFICATION_FAILED, message)
    }
    const forget = holder.lifetime.onEnd(() => this.#end(task))
    const task = { id: ++this.#lastId, holder, target, forget, modes, isSuspended: false }
    this.#tasks.add(task)
    return this.#show(task)
  }

  update(holder: Origin, modes: readonly ModeName[]): ContinuousTaskNotification {
    const task = this.#require(holder)
    checkModes(holder.process.app, holder.component, modes)
    task.modes = modes
    this.resume(task)
    return this.#show(task)
  }

  stop(holder: Origin): void {
    this.#end(this.#require(holder))
  }

  /** Ends a task against its app's will. */
  cancel(task: ContinuousTask, reason: ContinuousTaskCancelReason): void {
    this.#end(task)
    task.holder.process.local(TaskEvents).emit('continuousTaskCancel', { reason, id: task.id })
  }

  /** An app that does not listen for suspension loses the task instead. */
  suspend(task: ContinuousTask, suspendReason: ContinuousTaskSuspendReason): void {
    const events = task.holder.process.local(TaskEvents)
    if (!events.has('continuousTaskSuspend')) {
      // The two sets of reasons share their numbers, where both have one.
      const reason: number = suspendReason
      const isShared = reason in ContinuousTaskCancelReason
      return this.cancel(task, isShared ? reason : ContinuousTaskCancelReason.SYSTEM_CANCEL)
    }
    if (task.isSuspended) return
    task.isSuspended = true
    this.#notifications.remove(notificationKey(task))
    events.emit('continuousTaskSuspend', {
      continuousTaskId: task.id,
      suspendState: true,
      suspendReason,
    })
  }

  resume(task: ContinuousTask): void {
    if (!task.isSuspended) return
    task.isSuspended = false
    this.#show(task)
    task.holder.process.local(TaskEvents).emit('continuousTaskActive', { id: task.id })
  }

  #heldBy({ lifetime }: Origin): ContinuousTask | undefined {
    return this.list().find(({ holder }) => holder.lifetime === lifetime)
  }

  #require(holder: Origin): ContinuousTask {
    const task = this.#heldBy(holder)
    if (task) return task
    throw verificationFailed('The ability has none.')
  }

  #end(task: ContinuousTask): void {
    task.forget()
    this.#tasks.delete(task)
    this.#notifications.remove(notificationKey(task))
  }

  /** The system posts it, so it shows even where the app may not notify. */
  #show(task: ContinuousTask): ContinuousTaskNotification {
    const key = notificationKey(task)
    this.#notifications.post({
      ...key,
      title: key.bundleName,
      text: describe(task.modes),
      slot: SlotType.LIVE_VIEW,
      isSilent: true,
      tapDismisses: false,
      onTap: async () => task.target.trigger(),
      onDismiss: () => this.cancel(task, ContinuousTaskCancelReason.USER_CANCEL),
    })
    return {
      slotType: SlotType.LIVE_VIEW,
      contentType: ContentType.NOTIFICATION_CONTENT_SYSTEM_LIVE_VIEW,
      notificationId: task.id,
      continuousTaskId: task.id,
    }
  }
}
