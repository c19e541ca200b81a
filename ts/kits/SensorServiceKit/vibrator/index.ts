import * as v from 'valibot'

import { notSupported } from '../../../device/business-error.js'
import { Api } from '../../../device/operation.js'
import type { AppProcess } from '../../../device/process.js'
import { effect, isPreset, type Usage, usage, type VibrateEffect } from './effects.js'
import { VibratorService } from './service.js'

export * as default from './index.js'
export type { Usage, VibrateEffect }
export { EffectId, HapticFeedback, VibratorStopMode } from './effects.js'
export { VibratorEventType, type VibratorPattern, VibratorPatternBuilder } from './pattern.js'

const api = new Api('vibrator', { noError: 'undefined' })
const stopMode = v.picklist(['time', 'preset'])

function motorFor({ app, device }: AppProcess): VibratorService {
  app.requirePermission('ohos.permission.VIBRATE')
  return device.service(VibratorService)
}

function start(caller: AppProcess, chosen: VibrateEffect, purpose: Usage): void {
  const motor = motorFor(caller)
  if (chosen.type === 'preset' && !isPreset(chosen.effectId))
    throw notSupported(`The device has no vibration effect ${chosen.effectId}.`)
  motor.start(caller.app.bundleName, chosen, purpose)
}

function halt(caller: AppProcess, which?: string | object): void {
  motorFor(caller).stop(caller.app.bundleName, typeof which === 'string' ? which : undefined)
}

export const startVibration = api.operation(
  'startVibration',
  [effect, v.object({ usage })],
  (caller, chosen, attribute) => start(caller, chosen, attribute.usage),
).async

export const vibrate = api.operation(
  'vibrate',
  [v.union([v.number(), v.string()])],
  (caller, given) =>
    start(
      caller,
      typeof given === 'number'
        ? { type: 'time', duration: given }
        : { type: 'preset', effectId: given },
      'unknown',
    ),
).async

export const { async: stopVibration, sync: stopVibrationSync } = api.operation(
  'stopVibration',
  [v.optional(v.union([stopMode, v.object({})]))],
  halt,
)

export const stop = api.operation('stop', [stopMode], halt).async

export const { async: isSupportEffect, sync: isSupportEffectSync } = api.operation(
  'isSupportEffect',
  [v.string()],
  (_, effectId) => isPreset(effectId),
)

export const getEffectInfoSync = api.operation(
  'getEffectInfoSync',
  [v.string(), v.optional(v.object({}))],
  (_, effectId) => ({ isEffectSupported: isPreset(effectId) }),
).sync

export const isHdHapticSupported = (): boolean => true
