import * as v from 'valibot'

import { Api } from '../../device/operation.js'
import { AppTraits } from '../../device/traits.js'
import { complete } from '../../device/stand-ins.js'
import type { WindowStage } from '../windows/window-stage.js'
import { ContinueState } from '../abilities/constants.js'
import { type AbilityInfo, abilityInfo } from '../bundles/info.js'
import { ColorMode } from './configuration-constants.js'
import { type ServiceCalls, serviceCalls } from '../services/context.js'
import type { AbilityResult, Launcher } from '../abilities/launcher.js'
import type { Want } from '../wants/want.js'
import { abilityResult, parameters, want } from '../wants/schema.js'
import type { ApplicationContext } from './application-context.js'
import { CHOSEN_COLOR_MODES } from './configuration.js'
import { ModuleContext } from './context.js'
import { ORIGIN, type Origin } from './origin.js'

/** What the system does for the ability behind a context. */
export interface AbilityHandle {
  launcher: Launcher
  windowStage?: WindowStage
  terminate(result?: AbilityResult): void
  moveToBackground(): void
  setLabel(label: string): void
}

const startOptions = v.optional(v.looseObject({}))
const linkOptions = v.optional(v.looseObject({ parameters: v.optional(parameters) }), {})

/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unsafe-declaration-merging -- the constructor assigns these */
export interface UIAbilityContext extends ServiceCalls {}

export class UIAbilityContext extends ModuleContext {
  readonly #api = new Api('UIAbilityContext', { noError: 'code 0' }).of(this[ORIGIN].process)
  readonly #handle: AbilityHandle

  /** @internal */
  constructor(origin: Origin, application: ApplicationContext, handle: AbilityHandle) {
    super(origin, application)
    this.#handle = handle
    Object.assign(this, serviceCalls(this.#api, origin, handle.launcher))
  }

  get abilityInfo(): AbilityInfo {
    const { process, component } = this[ORIGIN]
    return abilityInfo(process.app, component!)
  }

  get windowStage(): WindowStage {
    return this.#handle.windowStage!
  }

  startAbility = this.#api.operation('startAbility', [want, startOptions], async (_, target) =>
    this.#start(target),
  ).async

  startAbilityForResult = this.#api.operation(
    'startAbilityForResult',
    [want, startOptions],
    async (_, target) => this.#handle.launcher.startForResult(target, this[ORIGIN]),
  ).async

  openLink = this.#api.operation(
    'openLink',
    [v.pipe(v.string(), v.url()), linkOptions],
    async (_, uri, { parameters }) =>
      this.#start({
        action: 'ohos.want.action.viewData',
        entities: ['entity.system.browsable'],
        uri,
        parameters,
      }),
  ).async

  terminateSelf = this.#api.operation('terminateSelf', [], () => this.#handle.terminate()).async
  terminateSelfWithResult = this.#api.operation(
    'terminateSelfWithResult',
    [abilityResult],
    (_, result) => this.#handle.terminate(result),
  ).async
  moveAbilityToBackground = this.#api.operation('moveAbilityToBackground', [], () =>
    this.#handle.moveToBackground(),
  ).async
  setMissionLabel = this.#api.operation('setMissionLabel', [v.string()], (_, label) =>
    this.#handle.setLabel(label),
  ).async

  /** There is no other device to continue on, so either state has the same effect. */
  setMissionContinueState = this.#api.operation(
    'setMissionContinueState',
    [v.enum(ContinueState)],
    () => undefined,
  ).async

  /** For this ability alone, over what its app has chosen. */
  setColorMode = this.#api.operation('setColorMode', [v.enum(ColorMode)], (process, colorMode) =>
    process.local(AppTraits).of(this).choose({ colorMode: CHOSEN_COLOR_MODES[colorMode] }),
  ).sync

  isTerminating(): boolean {
    return this[ORIGIN].lifetime.isOver
  }

  async #start(target: Want): Promise<void> {
    const { process, component } = this[ORIGIN]
    await this.#handle.launcher.start(target, process.app, component)
  }
}

complete(UIAbilityContext.prototype, 'application/UIAbilityContext#UIAbilityContext')
