import type { Clock } from '../timers/clock.js'
import { toError } from './run.js'

/** A fault is over, and so worth reporting if it comes back, after this long without it. */
const QUIET_MS = 60_000
const FAULTS_REMEMBERED = 1000

/** Calls a user's function, and hands on whatever it throws or rejects with. */
export function callSafely(call: () => unknown, onError: (error: Error) => void): void {
  new Promise((resolve) => resolve(call())).catch((thrown) => onError(toError(thrown)))
}

/** An `onError` that hears of each fault once, however often it is met, and never throws. */
export function reporter(onError: (error: Error) => unknown, clock: Clock): (error: Error) => void {
  const lastSeen = new Map<string, number>()
  return (error) => {
    const now = clock.uptime()
    const isNews = now - (lastSeen.get(error.message) ?? -Infinity) >= QUIET_MS
    lastSeen.delete(error.message)
    lastSeen.set(error.message, now)
    if (lastSeen.size > FAULTS_REMEMBERED) lastSeen.delete(lastSeen.keys().next().value!)
    if (!isNews) return
    callSafely(
      () => onError(error),
      (failure) => process.emitWarning(failure),
    )
  }
}
