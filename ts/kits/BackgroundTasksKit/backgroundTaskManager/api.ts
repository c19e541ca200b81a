import * as v from 'valibot'

import { refuseInWork } from '../../../device/barred.js'
import { UI_ABILITY } from '../../../device/manifest.js'
import { Api } from '../../../device/operation.js'
import type { AppProcess } from '../../../device/process.js'
import { contextOrigin, type Origin } from '../../../system/context/origin.js'
import { agent } from '../../../system/wants/agent.js'
import { ContinuousTaskService } from './continuous.js'
import { BackgroundMode } from './enums.js'
import { MODE_NAMES, nameOf } from './modes.js'

export const api: Api = new Api('backgroundTaskManager', {
  throwsStringCodes: true,
  precondition: () => refuseInWork('backgroundTaskManager'),
})

/** Stands in the place of the callback, which must be a function or left out. */
export const nothingElse = v.optional(v.never('Expected a callback'))

export const modeNames = v.pipe(
  v.array(v.picklist(MODE_NAMES)),
  v.nonEmpty(),
  v.transform((names) => [...new Set(names)]),
) as v.GenericSchema<string[], typeof MODE_NAMES>

/** A service may pass any context, and so may an app that has no ability to take one from. */
function mayHoldTask({ process: { app, device }, component, moduleName }: Origin): boolean {
  if (!device.policies.enforcesStartRules) return true
  if (component) return component.type === UI_ABILITY
  return moduleName !== undefined || !app.components.some(({ type }) => type === UI_ABILITY)
}

export const abilityOrigin = v.pipe(
  contextOrigin,
  v.check(mayHoldTask, 'Expected the context of a UIAbility'),
)

export function requirePermission({ app }: AppProcess): void {
  app.requirePermission('ohos.permission.KEEP_BACKGROUND_RUNNING')
}

export function permitted(caller: AppProcess): ContinuousTaskService {
  requirePermission(caller)
  return caller.device.service(ContinuousTaskService)
}

/** The calls that the legacy module has too, under other conventions. */
function continuousCalls(moduleApi: Api) {
  const calls = moduleApi.with({ noError: 'undefined' })
  return {
    startBackgroundRunning: calls.operation(
      'startBackgroundRunning',
      [abilityOrigin, v.union([modeNames, v.enum(BackgroundMode)]), agent, nothingElse],
      (caller, holder, modes, target) =>
        permitted(caller).start(holder, Array.isArray(modes) ? modes : [nameOf(modes)], target),
    ).async,
    stopBackgroundRunning: calls.operation(
      'stopBackgroundRunning',
      [abilityOrigin, nothingElse],
      ({ device }, holder) => device.service(ContinuousTaskService).stop(holder),
    ).async,
  }
}

export const currentCalls = continuousCalls(api)
export const legacyCalls = continuousCalls(api.with({ badArguments: 'reject' }))
