import * as v from 'valibot'

import { BusinessError } from '../../../device/business-error.js'
import { Api, reference } from '../../../device/operation.js'
import type { AppProcess } from '../../../device/process.js'
import { complete } from '../../../device/stand-ins.js'
import type { AbilityStage } from '../../../system/abilities/ability-stage.js'
import { ApplicationContext } from '../../../system/context/application-context.js'
import { ORIGIN } from '../../../system/context/origin.js'
import { type LifecycleEvent, LifecycleEvents } from '../../../system/abilities/lifecycle-events.js'
import { AbilityManager } from '../../../system/abilities/manager.js'
import { Stages } from '../../../system/abilities/stages.js'
import type { UIAbility } from '../../../system/abilities/ui-ability.js'
import { want } from '../../../system/wants/schema.js'
import { runCommand } from './shell.js'
import { startAbility } from './start-ability.js'

export enum AbilityLifecycleState {
  UNINITIALIZED,
  CREATE,
  FOREGROUND,
  BACKGROUND,
  DESTROY,
}

export type AbilityMonitor = { abilityName: string; moduleName?: string } & Partial<
  Record<LifecycleEvent, (ability: UIAbility) => void>
>

export interface AbilityStageMonitor {
  moduleName: string
  srcEntrance: string
}

const FAILED = 16000100
const DEFAULT_WAIT_MS = 5000
const STATES = {
  created: AbilityLifecycleState.CREATE,
  foreground: AbilityLifecycleState.FOREGROUND,
  background: AbilityLifecycleState.BACKGROUND,
  destroyed: AbilityLifecycleState.DESTROY,
}

const api = new Api('AbilityDelegator', { noError: 'code 0' })
const monitor = reference<AbilityMonitor>()
const stageMonitor = reference<AbilityStageMonitor>()
const timeout = v.optional(v.number(), DEFAULT_WAIT_MS)

const stageMonitoring = (member: string) => api.operation(member, [stageMonitor], () => undefined)

function isWatched({ abilityName, moduleName }: AbilityMonitor, ability: UIAbility): boolean {
  const { component } = ability.context[ORIGIN]
  return component?.name === abilityName && (!moduleName || component.moduleName === moduleName)
}

/** A test's hold on the abilities of its own process. */
export class AbilityDelegator {
  readonly #process: AppProcess
  readonly #manager: AbilityManager
  readonly #monitors = new Set<AbilityMonitor>()

  /** @internal */
  constructor(process: AppProcess) {
    this.#process = process
    this.#manager = process.device.service(AbilityManager)
    process.local(LifecycleEvents).add((event, ability) => {
      for (const each of this.#monitors)
        if (isWatched(each, ability)) process.deliver(() => each[event]?.(ability))
    })
  }

  addAbilityMonitorSync = (added: AbilityMonitor): void => void this.#monitors.add(added)
  removeAbilityMonitorSync = (removed: AbilityMonitor): void => void this.#monitors.delete(removed)
  addAbilityMonitor = api.operation('addAbilityMonitor', [monitor], (_, added) =>
    this.addAbilityMonitorSync(added),
  ).async
  removeAbilityMonitor = api.operation('removeAbilityMonitor', [monitor], (_, removed) =>
    this.removeAbilityMonitorSync(removed),
  ).async

  // A stage monitor has no callbacks, so it shows only in `waitAbilityStageMonitor`.
  addAbilityStageMonitorSync = stageMonitoring('addAbilityStageMonitorSync').sync
  addAbilityStageMonitor = stageMonitoring('addAbilityStageMonitor').async
  removeAbilityStageMonitorSync = stageMonitoring('removeAbilityStageMonitorSync').sync
  removeAbilityStageMonitor = stageMonitoring('removeAbilityStageMonitor').async

  waitAbilityMonitor = api.operation(
    'waitAbilityMonitor',
    [monitor, timeout],
    async (caller, watched, ms) => {
      this.#monitors.add(watched)
      return this.#wait<UIAbility>(ms, (found) =>
        caller
          .local(LifecycleEvents)
          .add(
            (event, ability) =>
              event === 'onAbilityCreate' && isWatched(watched, ability) && found(ability),
          ),
      )
    },
  ).async

  waitAbilityStageMonitor = api.operation(
    'waitAbilityStageMonitor',
    [stageMonitor, timeout],
    async (caller, { moduleName }, ms) =>
      this.#wait<AbilityStage>(ms, (found) =>
        caller.local(Stages).created.add((stage, name) => name === moduleName && found(stage)),
      ),
  ).async

  getAppContext = (): ApplicationContext => this.#process.local(ApplicationContext)
  getAbilityState = (ability: UIAbility): AbilityLifecycleState =>
    STATES[this.#missionOf(ability)?.state ?? 'destroyed']

  getCurrentTopAbility = api.operation('getCurrentTopAbility', [], (caller) => {
    // Where the tests run with no ability of their own, there is still a context to give.
    const top = this.#manager.topOf(caller.app)
    return top?.ability ?? ({ context: this.#manager.contextOf(caller) } as UIAbility)
  }).async

  startAbility = api.operation('startAbility', [want], async ({ app, device }, target) =>
    startAbility(device, target, app),
  ).async
  doAbilityForeground = api.operation(
    'doAbilityForeground',
    [reference<UIAbility>()],
    (_, ability) => this.#manager.raise(this.#running(ability)),
  ).async
  doAbilityBackground = api.operation(
    'doAbilityBackground',
    [reference<UIAbility>()],
    (_, ability) => this.#manager.hide(this.#running(ability)),
  ).async
  executeShellCommand = api.operation(
    'executeShellCommand',
    [v.string(), v.optional(v.number())],
    runCommand,
  ).async

  setMockList = api.operation('setMockList', [v.record(v.string(), v.string())], (caller, list) =>
    caller.app.manifest.code?.useMocks(caller, list),
  ).sync

  printSync = (message: string): void => {
    const { app, device } = this.#process
    device.log.write({
      level: 'info',
      bundleName: app.bundleName,
      domain: 0,
      tag: 'AbilityDelegator',
      message,
    })
  }

  print = api.operation('print', [v.string()], (_, message) => this.printSync(message)).async
  finishTest = api.operation('finishTest', [v.string(), v.number()], (_, message) =>
    this.printSync(message),
  ).async

  #missionOf(ability: UIAbility) {
    return this.#manager.missions.find((mission) => mission.ability === ability)
  }

  #running(ability: UIAbility) {
    const mission = this.#missionOf(ability)
    if (mission) return mission
    throw new BusinessError(FAILED, 'The ability is not running.')
  }

  async #wait<T>(ms: number, listen: (found: (value: T) => void) => () => void): Promise<T> {
    return new Promise((resolve, reject) => {
      const stop = listen((value) => {
        timer.cancel()
        stop()
        resolve(value)
      })
      const timer = this.#process.after(ms, () => {
        stop()
        reject(
          new BusinessError(FAILED, `Nothing that the monitor matches was created in ${ms} ms.`),
        )
      })
    })
  }
}

complete(AbilityDelegator.prototype, 'application/AbilityDelegator#AbilityDelegator')
