import * as v from 'valibot'

import { Api } from '../../../device/operation.js'
import type { AppProcess } from '../../../device/process.js'
import { complete } from '../../../device/stand-ins.js'
import { applicationInfo } from '../../../system/bundles/info.js'
import { type BaseContext, ORIGIN, STAGE_CONTEXT } from '../../../system/context/origin.js'
import { AbilityManager } from '../../../system/abilities/manager.js'
import { abilityResult, want } from '../../../system/wants/schema.js'

export * as default from './index.js'

const api = new Api('featureAbility', { noError: 'code 0' })
const startParameter = v.object({ want })

const contextOf = (caller: AppProcess) => caller.device.service(AbilityManager).contextOf(caller)

/** The FA model's context, in which every property is a call. */
export const getContext = api.operation('getContext', [], (caller) => {
  const context = contextOf(caller)
  const application = context.getApplicationContext()
  const getter = <T>(member: string, read: () => T) =>
    api.of(caller).operation(member, [], read).async
  const base: BaseContext = { stageMode: false, [ORIGIN]: context[ORIGIN] }
  const own = {
    ...base,
    ...({ [STAGE_CONTEXT]: context } as object),
    getFilesDir: getter('getFilesDir', () => context.filesDir),
    getCacheDir: getter('getCacheDir', () => context.cacheDir),
    getOrCreateLocalDir: getter('getOrCreateLocalDir', () =>
      application.filesDir.replace(/\/files$/, ''),
    ),
    getOrCreateDistributedDir: getter(
      'getOrCreateDistributedDir',
      () => context.distributedFilesDir,
    ),
    getBundleName: getter('getBundleName', () => caller.app.bundleName),
    getProcessName: getter('getProcessName', () => caller.app.bundleName),
    getApplicationInfo: getter('getApplicationInfo', () => applicationInfo(caller.app)),
    getAbilityInfo: getter('getAbilityInfo', () => context.abilityInfo),
    getHapModuleInfo: getter('getHapModuleInfo', () => context.currentHapModuleInfo),
  }
  const whole = { ...own, getApplicationContext: (): typeof own => whole }
  return complete(whole, 'app/context#Context')
}).sync

export const getWant = api.operation(
  'getWant',
  [],
  ({ app, device }) => device.service(AbilityManager).topOf(app)?.ability?.launchWant,
).async

export const startAbility = api.operation(
  'startAbility',
  [startParameter],
  async (caller, { want }) => {
    await contextOf(caller).startAbility(want)
    return 0
  },
).async

export const startAbilityForResult = api.operation(
  'startAbilityForResult',
  [startParameter],
  async (caller, { want }) => contextOf(caller).startAbilityForResult(want),
).async

export const terminateSelf = api.operation('terminateSelf', [], async (caller) =>
  contextOf(caller).terminateSelf(),
).async

export const terminateSelfWithResult = api.operation(
  'terminateSelfWithResult',
  [abilityResult],
  async (caller, result) => contextOf(caller).terminateSelfWithResult(result),
).async
