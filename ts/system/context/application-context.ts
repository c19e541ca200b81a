import { rmSync } from 'node:fs'
import * as v from 'valibot'

import { BusinessError } from '../../device/business-error.js'
import { Api, reference } from '../../device/operation.js'
import type { AppProcess } from '../../device/process.js'
import { completeClass } from '../../device/stand-ins.js'
import { AppTraits, type TraitChoices } from '../../device/traits.js'
import { BundleType } from '../bundles/enums.js'
import { ColorMode } from './configuration-constants.js'
import { type AbilityLifecycleCallback, LifecycleEvents } from '../abilities/lifecycle-events.js'
import { AppConfiguration, CHOSEN_COLOR_MODES, type Configuration } from './configuration.js'
import { Context } from './context.js'
import { Lifetime } from './lifetime.js'
import { ORIGIN } from './origin.js'

export interface EnvironmentCallback {
  onConfigurationUpdated?(config: Configuration): void
  onMemoryLevel?(level: number): void
}

export interface ApplicationStateChangeCallback {
  onApplicationForeground?(): void
  onApplicationBackground?(): void
}

type Observer = AbilityLifecycleCallback & EnvironmentCallback & ApplicationStateChangeCallback

const NO_SUCH_CALLBACK = 1
const PROCESS_STATES = { foreground: 1, background: 3 }
const eventType = v.picklist(['abilityLifecycle', 'environment', 'applicationStateChange'])

/** The context of the whole app: one for each of its processes. */
export class ApplicationContext extends Context {
  readonly #process = this[ORIGIN].process
  readonly #api = new Api('ApplicationContext').of(this.#process)
  readonly #observers = new Map<number, { type: string; observer: Observer; remove: () => void }>()
  #nextId = 0

  /** @internal */
  constructor(process: AppProcess) {
    super({ process, lifetime: new Lifetime(process) })
    process.onExit(() => this.#observers.forEach(({ remove }) => remove()))
  }

  on = this.#api.operation('on', [eventType, reference<Observer>()], (_, type, observer) => {
    this.#observers.set(this.#nextId, { type, observer, remove: this.#observe(type, observer) })
    return this.#nextId++
  }).sync

  off = this.#api.operation(
    'off',
    [eventType, v.optional(v.union([v.number(), reference<Observer>()]))],
    (_, type, which) => this.#remove(type, which),
  ).async

  registerAbilityLifecycleCallback = (callback: AbilityLifecycleCallback): number =>
    this.on('abilityLifecycle', callback)
  registerEnvironmentCallback = (callback: EnvironmentCallback): number =>
    this.on('environment', callback)
  unregisterAbilityLifecycleCallback = this.#olderOff(
    'unregisterAbilityLifecycleCallback',
    'abilityLifecycle',
  )
  unregisterEnvironmentCallback = this.#olderOff('unregisterEnvironmentCallback', 'environment')

  setColorMode = this.#api.operation('setColorMode', [v.enum(ColorMode)], (_, colorMode) =>
    this.#choose({ colorMode: CHOSEN_COLOR_MODES[colorMode] }),
  ).sync
  setLanguage = this.#api.operation('setLanguage', [v.string()], (_, language) =>
    this.#choose({ locale: language || undefined }),
  ).sync
  setFontSizeScale = this.#api.operation('setFontSizeScale', [v.number()], (_, fontSizeScale) =>
    this.#choose({ fontSizeScale }),
  ).sync

  getRunningProcessInformation = this.#api.operation(
    'getRunningProcessInformation',
    [],
    ({ pid, app }) => {
      const state = app.isForeground ? PROCESS_STATES.foreground : PROCESS_STATES.background
      const { uid, bundleName } = app
      const names = { processName: bundleName, bundleNames: [bundleName] }
      return [{ pid, uid, ...names, state, bundleType: BundleType.APP }]
    },
  ).async

  killAllProcesses = this.#api.operation(
    'killAllProcesses',
    [v.optional(v.boolean())],
    async ({ app }) => app.kill(),
  ).async

  clearUpApplicationData = this.#api.operation('clearUpApplicationData', [], async ({ app }) => {
    await app.kill()
    rmSync(app.dataDir, { recursive: true, force: true })
    app.sandbox.forgetFolders()
  }).async

  getCurrentAppCloneIndex(): number {
    return 0
  }

  #observe(type: v.InferOutput<typeof eventType>, observer: Observer): () => void {
    const process = this.#process
    switch (type) {
      case 'abilityLifecycle':
        return process
          .local(LifecycleEvents)
          .add((event, ability, stage) => process.deliver(() => observer[event]?.(ability, stage)))
      case 'environment':
        return process
          .local(AppConfiguration)
          .changed.add((config) => process.deliver(() => observer.onConfigurationUpdated?.(config)))
      case 'applicationStateChange':
        return process.app.foregroundChanged.add((isForeground) =>
          process.deliver(() =>
            isForeground
              ? observer.onApplicationForeground?.()
              : observer.onApplicationBackground?.(),
          ),
        )
    }
  }

  #remove(type: string, which?: number | Observer): void {
    const matches = [...this.#observers].filter(
      ([id, each]) => each.type === type && [undefined, id, each.observer].includes(which),
    )
    if (matches.length === 0 && typeof which === 'number')
      throw new BusinessError(NO_SUCH_CALLBACK, `There is no callback ${which}.`)
    for (const [id, { remove }] of matches) {
      remove()
      this.#observers.delete(id)
    }
  }

  #olderOff(member: string, type: string) {
    const api = this.#api.with({ noError: 'code 0' })
    return api.operation(member, [v.unknown()], (_, id) => this.#remove(type, Number(id))).async
  }

  #choose(choices: TraitChoices): void {
    this.#process.local(AppTraits).choose(choices)
  }
}

completeClass(ApplicationContext, 'application/ApplicationContext#ApplicationContext')
