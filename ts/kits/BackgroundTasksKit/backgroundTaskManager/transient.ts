import type { App } from '../../../device/app.js'
import { BusinessError } from '../../../device/business-error.js'
import { isBatteryLow } from '../../../device/conditions/conditions.js'
import { ConditionService } from '../../../device/conditions/service.js'
import type { AppProcess } from '../../../device/process.js'
import type { Timer } from '../../../timers/clock.js'

export interface DelaySuspendInfo {
  requestId: number
  actualDelayTime: number
}

export interface TransientTaskInfo {
  remainingQuota: number
  transientTasks: DelaySuspendInfo[]
}

const CALLER_VERIFICATION_FAILED = 9900001
const TASK_VERIFICATION_FAILED = 9900002

const MAX_TASKS = 3
const DELAY_MS = 180_000
const LOW_BATTERY_DELAY_MS = 60_000
/** How long before the end a task's callback comes. */
const NOTICE_MS = 6000
const QUOTA_MS = 600_000
const QUOTA_PERIOD_MS = 86_400_000
/** With less of the quota left, a request is refused. */
const LEAST_QUOTA_MS = 16_000

interface Task {
  process: AppProcess
  reason: string
  /** When it ends, on the account's meter. */
  endsAt: number
  /** Absent once it has been called. */
  onExpiring: (() => unknown) | undefined
  forget: () => void
}

/** One app's transient tasks. Its meter runs only while it has one and is in the background. */
class Account {
  readonly #tasks = new Map<number, Task>()
  #meter = 0
  #runningSince: number | undefined
  #period = { startedAt: -Infinity, meter: 0 }
  #timer: Timer | undefined

  constructor(private readonly app: App) {
    app.foregroundChanged.add(() => this.#update())
  }

  request(
    requestId: number,
    process: AppProcess,
    reason: string,
    onExpiring: () => unknown,
  ): DelaySuspendInfo {
    const { device } = this.app
    const quota = this.#remainingQuota()
    if (device.policies.enforcesQuotas && this.#tasks.size >= MAX_TASKS) {
      throw refusal(`An app may have ${MAX_TASKS} at once.`)
    }
    if (quota < LEAST_QUOTA_MS) throw refusal("The app has used up the day's quota.")

    const isLow = isBatteryLow(device.service(ConditionService).read())
    const actualDelayTime = Math.min(quota, isLow ? LOW_BATTERY_DELAY_MS : DELAY_MS)
    const endsAt = this.#read() + actualDelayTime
    const forget = process.onExit(() => this.#end(requestId))
    if (process.isAlive) this.#tasks.set(requestId, { process, reason, endsAt, onExpiring, forget })
    this.#update()
    return { requestId, actualDelayTime }
  }

  cancel(requestId: number): void {
    this.#find(requestId)
    this.#end(requestId)
  }

  remaining(requestId: number): number {
    return Math.max(0, Math.round(this.#find(requestId).endsAt - this.#read()))
  }

  info(): TransientTaskInfo {
    const transientTasks = [...this.#tasks.keys()].map((requestId) => ({
      requestId,
      actualDelayTime: this.remaining(requestId),
    }))
    return { remainingQuota: this.#remainingQuota(), transientTasks }
  }

  #find(requestId: number): Task {
    const task = this.#tasks.get(requestId)
    if (task) return task
    const message = `Caller information verification failed. The app has no transient task ${requestId}.`
    throw new BusinessError(CALLER_VERIFICATION_FAILED, message)
  }

  #read(): number {
    const now = this.app.device.clock.uptime()
    return this.#meter + now - (this.#runningSince ?? now)
  }

  #remainingQuota(): number {
    const { clock, policies } = this.app.device
    if (!policies.enforcesQuotas) return QUOTA_MS
    if (clock.uptime() - this.#period.startedAt >= QUOTA_PERIOD_MS) {
      this.#period = { startedAt: clock.uptime(), meter: this.#read() }
    }
    return Math.max(0, QUOTA_MS - (this.#read() - this.#period.meter))
  }

  #end(requestId: number): void {
    this.#tasks.get(requestId)?.forget()
    this.#tasks.delete(requestId)
    this.#update()
  }

  /** Starts or stops the meter, and sets the timer for the next notice or end. */
  #update(): void {
    const { clock } = this.app.device
    const isRunning = this.#tasks.size > 0 && !this.app.isForeground
    this.#meter = this.#read()
    this.#runningSince = isRunning ? clock.uptime() : undefined
    this.#timer?.cancel()
    if (!isRunning) return
    const dueAt = ({ endsAt, onExpiring }: Task) => endsAt - (onExpiring ? NOTICE_MS : 0)
    const [id, task] = [...this.#tasks].reduce((a, b) => (dueAt(b[1]) < dueAt(a[1]) ? b : a))
    this.#timer = clock.after(dueAt(task) - this.#meter, () => this.#expire(id, task))
  }

  #expire(requestId: number, task: Task): void {
    const { onExpiring, process, reason } = task
    if (onExpiring) {
      task.onExpiring = undefined
      this.#update()
      process.deliver(onExpiring)
      return
    }
    this.#end(requestId)
    const message = `${this.app.bundleName} did not cancel its transient task "${reason}" in time. A phone may end an app for that.`
    this.app.device.log.warn('backgroundTaskManager', message)
  }
}

function refusal(reason: string): BusinessError {
  return new BusinessError(
    TASK_VERIFICATION_FAILED,
    `Transient task verification failed. ${reason}`,
  )
}

/** Grants apps a little time in the background. */
export class TransientTaskService {
  readonly #accounts = new Map<App, Account>()
  #lastId = 0

  request(process: AppProcess, reason: string, onExpiring: () => unknown): DelaySuspendInfo {
    return this.of(process.app).request(++this.#lastId, process, reason, onExpiring)
  }

  of(app: App): Account {
    const account = this.#accounts.get(app) ?? new Account(app)
    this.#accounts.set(app, account)
    return account
  }
}
