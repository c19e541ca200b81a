import type { App } from '../../../device/app.js'
import { BusinessError } from '../../../device/business-error.js'
import { ConditionService } from '../../../device/conditions/service.js'
import type { Device, ServiceLifecycle } from '../../../device/device.js'
import type { Lock } from '../../../device/locks.js'
import type { Timer } from '../../../timers/clock.js'
import { ResourceService } from '../backgroundTaskManager/resources.js'
import { type ActivityGroup, ActivityGroups } from './groups.js'
import { type Obstacle, unmetConditions } from './obstacles.js'
import { WorkStore } from './store.js'
import type { WorkInfo } from './work-info.js'
import { type Outcome, Work, type WorkRun } from './work.js'

const CHECK_FAILED = 9700004
const START_FAILED = 9700005
const MAX_WORKS = 10
const MAX_RUNNING = 3
const SHORTEST_CYCLE_MS = 20 * 60_000
const KEPT_RUNS = 1000
/** How often to look at what other processes have done. */
const POLL_MS = 1000

const checkFailed = (reason: string) =>
  new BusinessError(CHECK_FAILED, `Check on workInfo failed. ${reason}`)
const startFailed = (reason: string) =>
  new BusinessError(START_FAILED, `Calling startWork failed. ${reason}`)

/** Starts and stops deferred work as the device's conditions change. */
export class WorkService implements ServiceLifecycle {
  readonly groups = new ActivityGroups()
  readonly history: WorkRun[] = []
  readonly #works = new Set<Work>()
  readonly #byApp = new Map<App, Map<number, Work>>()
  readonly #store: WorkStore
  /** The store's revision that `#works` agrees with. */
  #revision: number | undefined
  #problem: string | undefined
  #isPlanned = false
  #timer: Timer | undefined
  #unwatch: (() => void) | undefined

  constructor(private readonly device: Device) {
    this.#store = new WorkStore(device)
    for (const app of device.apps.values()) this.#restore(app)
    device.appInstalled.add((app) => this.#restore(app))
    device.service(ResourceService).granted.add(() => this.#planSoon())
    if (device.policies.sharesFiles) this.#poll()
  }

  of(app: App): Work[] {
    return this.#upToDate(() => [...this.#own(app).values()])
  }

  find(app: App, workId: number): Work {
    const work = this.#upToDate(() => this.#own(app).get(workId))
    if (work) return work
    throw checkFailed(`${app.bundleName} has no work ${workId}.`)
  }

  requireOwn(app: App, bundleName: string): void {
    if (this.device.policies.checksBundleNames && bundleName !== app.bundleName)
      throw checkFailed(`The bundle name is not ${app.bundleName}.`)
  }

  add(app: App, info: WorkInfo): void {
    const { policies, clock } = this.device
    this.requireOwn(app, info.bundleName)
    this.#upToDate(() => {
      const own = this.#own(app)
      if (own.has(info.workId)) throw startFailed(`Work ${info.workId} is already added.`)
      if (policies.enforcesQuotas && own.size >= MAX_WORKS)
        throw startFailed(`An app may have ${MAX_WORKS} works.`)
      if ((info.repeatCycleTime ?? Infinity) < SHORTEST_CYCLE_MS)
        throw startFailed('repeatCycleTime must be at least 20 minutes.')
      const work = new Work(app, { info, cycleStartedAt: clock.now(), lastTimedOut: false })
      this.#store.save(work)
      this.#hold(work)
    })
    this.#planSoon()
  }

  stop(app: App, workId: number, cancel: boolean): void {
    this.#upToDate(() => {
      const work = this.find(app, workId)
      if (cancel) this.#remove(work)
      work.end('stopped')
    })
  }

  clear(app: App): void {
    this.#upToDate(() => {
      const own = this.of(app)
      for (const { info } of own) this.stop(app, info.workId, true)
      if (own.some(({ info }) => info.isPersisted)) this.#store.compact()
    })
  }

  setGroup(app: App, group: ActivityGroup): void {
    this.groups.set(app, group)
    this.#planSoon()
  }

  force(work: Work): void {
    const missing = work.obstacles().find(({ condition }) => condition === 'abilityName')
    if (missing) throw new Error(missing.message)
    if (work.isRunning) return
    const claim = this.#claim(work)
    if (!claim) throw new Error(`Another process is running work ${work.info.workId}.`)
    this.#start(work, claim, true)
  }

  obstacles(work: Work): Obstacle[] {
    if (work.isRunning) return []
    const found = [...this.#unmet(work), ...work.obstacles(), ...this.groups.obstacles(work.app)]
    const isCrowded =
      this.device.policies.enforcesQuotas &&
      [...this.#works].filter((each) => each.isRunning).length >= MAX_RUNNING
    return isCrowded
      ? [...found, { condition: 'concurrency', message: `${MAX_RUNNING} works are running.` }]
      : found
  }

  reboot(): void {
    for (const work of this.#works) if (!work.info.isPersisted) this.#drop(work)
    this.groups.forgetStarts()
    this.#planSoon()
  }

  #restore(app: App): void {
    if (!this.#byApp.has(app)) this.#store.exclusively(() => this.#followStore(app))
    this.#planSoon()
  }

  /** Takes in what other processes have done, and keeps them out during `task`. */
  #upToDate<T>(task: () => T): T {
    if (!this.device.policies.sharesFiles) return task()
    return this.#store.exclusively((revision) => {
      if (revision !== this.#revision) {
        this.#revision = revision
        for (const app of this.device.apps.values()) this.#followStore(app)
        this.#planSoon()
      }
      return task()
    })
  }

  #followStore(app: App): void {
    const own = this.#own(app)
    for (const work of [...own.values()]) {
      if (!work.info.isPersisted || this.#store.has(work)) continue
      this.#drop(work)
      work.end('stopped')
    }
    for (const each of this.#store.of(app))
      if (!own.has(each.info.workId)) this.#hold(new Work(app, each))
  }

  #poll(): void {
    const look = () => {
      this.#poll()
      this.#orLog(() => this.#upToDate(() => (this.#problem = undefined)))
    }
    this.device.clock.after(POLL_MS, look, { keepAlive: false })
  }

  /** For a task that no call is waiting for. A problem that lasts is logged once. */
  #orLog<T>(task: () => T): T | undefined {
    try {
      return task()
    } catch (error) {
      const { message } = error as Error
      if (message !== this.#problem) this.device.log.warn('workScheduler', message)
      this.#problem = message
      return undefined
    }
  }

  #own(app: App): Map<number, Work> {
    if (!this.#byApp.has(app)) this.#byApp.set(app, new Map())
    return this.#byApp.get(app)!
  }

  #hold(work: Work): void {
    this.#works.add(work)
    this.#own(work.app).set(work.info.workId, work)
  }

  #drop(work: Work): void {
    this.#works.delete(work)
    this.#own(work.app).delete(work.info.workId)
  }

  /** Nothing if another process is running the work, or has just run or cancelled it. */
  #claim(work: Work): Lock | undefined {
    return this.#upToDate(() => (this.#works.has(work) ? this.#store.claim(work) : undefined))
  }

  #unmet({ info }: Work): Obstacle[] {
    return unmetConditions(info, this.device.service(ConditionService).read())
  }

  #planSoon(): void {
    if (this.#isPlanned) return
    this.#isPlanned = true
    this.#timer?.cancel()
    this.#timer = this.device.clock.after(0, () => this.#plan())
  }

  #plan(): void {
    this.#isPlanned = false
    for (const work of [...this.#works]) {
      if (work.isRunning && !work.isForced && this.#unmet(work).length > 0) work.end('interrupted')
      else if (!work.isRunning && this.#works.has(work) && this.obstacles(work).length === 0)
        this.#startIfFree(work)
    }
    this.#watchWhileNeeded()
    const waits = [...this.#works]
      .flatMap((work) => this.obstacles(work))
      .map(({ until = Infinity }) => until)
    const soonest = waits.reduce((a, b) => Math.min(a, b), Infinity)
    if (soonest < Infinity && !this.#isPlanned)
      this.#timer = this.device.clock.at(soonest, () => this.#planSoon())
  }

  #watchWhileNeeded(): void {
    if (this.#works.size > 0) {
      this.#unwatch ??= this.device.service(ConditionService).watch(() => this.#planSoon())
    } else {
      this.#unwatch?.()
      this.#unwatch = undefined
    }
  }

  #startIfFree(work: Work): void {
    const claim = this.#orLog(() => this.#claim(work))
    if (claim) this.#start(work, claim, false)
    else work.takenUntil = this.device.clock.now() + POLL_MS
  }

  #start(work: Work, claim: Lock, isForced: boolean): void {
    const { clock } = this.device
    const run: WorkRun = {
      bundleName: work.app.bundleName,
      workId: work.info.workId,
      startedAt: clock.now(),
    }
    if (this.history.push(run) > KEPT_RUNS) this.history.shift()
    if (!isForced) this.groups.noteStart(work.app)
    work.isForced = isForced
    work.start(work.component!, (outcome) => {
      Object.assign(run, { endedAt: clock.now(), outcome })
      try {
        this.#upToDate(() => this.#ended(work, run.startedAt, outcome))
      } finally {
        claim.release()
      }
    })
  }

  /** A run that was cut short does not count, so the work starts again when it can. */
  #ended(work: Work, startedAt: number, outcome: Outcome): void {
    const wasCutShort = outcome === 'interrupted' || outcome === 'killed'
    if (this.#works.has(work) && !wasCutShort) {
      if (work.countRun(startedAt, outcome === 'timedOut')) this.#store.save(work)
      else this.#remove(work)
    }
    this.#planSoon()
  }

  #remove(work: Work): void {
    this.#store.delete(work)
    this.#drop(work)
    this.#planSoon()
  }
}
