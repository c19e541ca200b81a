import { BusinessError } from '../../../../device/business-error.js'
import { currentProcess } from '../../../../device/current.js'
import { legacyCalls } from '../api.js'
import * as current from '../index.js'

export * as default from './index.js'
export { BackgroundMode, type DelaySuspendInfo } from '../index.js'

/** This module throws no error of its own: a call gives `fallback`, and the log says why. */
function orLogged<Call extends (...args: never[]) => unknown>(
  call: Call,
  fallback: null | undefined,
): Call {
  const quiet = (...args: never[]) => {
    try {
      return call(...args)
    } catch (error) {
      if (!(error instanceof BusinessError)) throw error
      currentProcess().device.log.warn('backgroundTaskManager', error.message)
      return fallback
    }
  }
  return quiet as Call
}

export const requestSuspendDelay = orLogged(current.requestSuspendDelay, null)
export const cancelSuspendDelay = orLogged(current.cancelSuspendDelay, null)
export const getRemainingDelayTime = orLogged(current.getRemainingDelayTime, undefined)

export const startBackgroundRunning = legacyCalls.startBackgroundRunning
export const stopBackgroundRunning = legacyCalls.stopBackgroundRunning
