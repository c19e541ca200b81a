import * as v from 'valibot'

import type { App } from '../../../device/app.js'
import { BusinessError } from '../../../device/business-error.js'
import { ConditionService } from '../../../device/conditions/service.js'
import type { Device, ServiceLifecycle } from '../../../device/device.js'
import { StoredState } from '../../../device/stored-state.js'
import type { Timer } from '../../../timers/clock.js'
import { type ActivityGroup, ActivityGroups } from './groups.js'
import { type Obstacle, unmetConditions } from './obstacles.js'
import { type WorkInfo, workInfo } from './work-info.js'
import { type Outcome, Work, type WorkRecord, type WorkRun } from './work.js'

export const WORK_STATE = 'works'

const CHECK_FAILED = 9700004
const START_FAILED = 9700005
const MAX_WORKS = 10
const MAX_RUNNING = 3
const SHORTEST_CYCLE_MS = 20 * 60_000
const KEPT_RUNS = 1000

const record = v.object({ info: workInfo, cycleStartedAt: v.number(), lastTimedOut: v.boolean() })

const checkFailed = (reason: string) =>
  new BusinessError(CHECK_FAILED, `Check on workInfo failed. ${reason}`)
const startFailed = (reason: string) =>
  new BusinessError(START_FAILED, `Calling startWork failed. ${reason}`)

/** Starts and stops deferred work as the device's conditions change. */
export class WorkService implements ServiceLifecycle {
  readonly groups = new ActivityGroups()
  readonly history: WorkRun[] = []
  readonly #works = new Set<Work>()
  /** Not the scheduler's: `startWork` returns at once, and the work must be on disk by then. */
  readonly #stored: StoredState<{ works: WorkRecord[] }>
  readonly #restored = new Set<App>()
  #isPlanned = false
  #timer: Timer | undefined
  #unwatch: (() => void) | undefined

  constructor(private readonly device: Device) {
    const schema = v.object({ works: v.array(record) })
    this.#stored = new StoredState(device, {
      name: WORK_STATE,
      version: 1,
      schema,
      initial: () => ({ works: [] }),
    })
    for (const app of device.apps.values()) this.#restore(app)
    device.appInstalled.add((app) => this.#restore(app))
  }

  of(app: App): Work[] {
    return [...this.#works].filter((work) => work.app === app)
  }

  find(app: App, workId: number): Work {
    const work = this.of(app).find(({ info }) => info.workId === workId)
    if (work) return work
    throw checkFailed(`${app.bundleName} has no work ${workId}.`)
  }

  requireOwn(app: App, bundleName: string): void {
    if (this.device.policies.checksBundleNames && bundleName !== app.bundleName)
      throw checkFailed(`The bundle name is not ${app.bundleName}.`)
  }

  add(app: App, info: WorkInfo): void {
    const { policies, clock } = this.device
    const own = this.of(app)
    this.requireOwn(app, info.bundleName)
    if (own.some((work) => work.info.workId === info.workId))
      throw startFailed(`Work ${info.workId} is already added.`)
    if (policies.enforcesQuotas && own.length >= MAX_WORKS)
      throw startFailed(`An app may have ${MAX_WORKS} works.`)
    if ((info.repeatCycleTime ?? Infinity) < SHORTEST_CYCLE_MS)
      throw startFailed('repeatCycleTime must be at least 20 minutes.')
    const work = new Work(app, { info, cycleStartedAt: clock.now(), lastTimedOut: false })
    this.#store(work, true)
    this.#works.add(work)
    this.#planSoon()
  }

  stop(app: App, workId: number, cancel: boolean): void {
    const work = this.find(app, workId)
    if (cancel) this.#remove(work)
    work.end('stopped')
  }

  clear(app: App): void {
    for (const { info } of this.of(app)) this.stop(app, info.workId, true)
  }

  setGroup(app: App, group: ActivityGroup): void {
    this.groups.set(app, group)
    this.#planSoon()
  }

  force(work: Work): void {
    const missing = work.obstacles().find(({ condition }) => condition === 'abilityName')
    if (missing) throw new Error(missing.message)
    if (!work.isRunning) this.#start(work, true)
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
    for (const work of this.#works) if (!work.info.isPersisted) this.#works.delete(work)
    this.groups.forgetStarts()
    this.#planSoon()
  }

  #restore(app: App): void {
    if (!this.#restored.has(app)) {
      const own = this.#stored.value.works.filter((each) => this.#belongsTo(app, each))
      for (const each of own) this.#works.add(new Work(app, each))
      this.#restored.add(app)
    }
    this.#planSoon()
  }

  /** The default device has one app, which may use any bundle name. */
  #belongsTo(app: App, { info }: WorkRecord): boolean {
    return !this.device.policies.checksBundleNames || info.bundleName === app.bundleName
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
        this.#start(work, false)
    }
    this.#watchWhileNeeded()
    const waits = [...this.#works]
      .flatMap((work) => this.obstacles(work))
      .map(({ until = Infinity }) => until)
    const soonest = Math.min(...waits)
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

  #start(work: Work, isForced: boolean): void {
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
      this.#ended(work, run.startedAt, outcome)
    })
  }

  /** A run that was cut short does not count, so the work starts again when it can. */
  #ended(work: Work, startedAt: number, outcome: Outcome): void {
    const wasCutShort = outcome === 'interrupted' || outcome === 'killed'
    if (this.#works.has(work) && !wasCutShort) {
      if (work.countRun(startedAt, outcome === 'timedOut')) this.#store(work, true)
      else this.#remove(work)
    }
    this.#planSoon()
  }

  #remove(work: Work): void {
    this.#store(work, false)
    this.#works.delete(work)
    this.#planSoon()
  }

  #store({ app, info, cycleStartedAt, lastTimedOut }: Work, keep: boolean): void {
    if (!info.isPersisted) return
    this.#stored.update((draft) => {
      draft.works = draft.works.filter(
        (each) => !this.#belongsTo(app, each) || each.info.workId !== info.workId,
      )
      if (keep) draft.works.push({ info, cycleStartedAt, lastTimedOut })
    })
  }
}
