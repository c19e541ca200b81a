import type { Clock } from '../../timers/clock.js'
import { VirtualClock } from '../../timers/virtual-clock.js'
import { settlesWithin } from '../../util/settles-within.js'

/** With no timer left, how long to wait for something outside the device, such as a socket. */
const OUTSIDE_GRACE_MS = 1000

export interface Limits {
  realMs: number
  /** How much time may be skipped. What a test advances by itself does not count. */
  virtualMs: number
}

/** Waits for `work`, skipping ahead whenever the device is idle. Gives the reason if it gives up. */
export async function waitFor(
  clock: Clock,
  work: Promise<unknown>,
  limits: Limits,
  hasFailed = () => false,
): Promise<string | undefined> {
  const timedOut = (ms: number) => `It did not finish within ${ms} ms.`
  if (!(clock instanceof VirtualClock))
    return (await settlesWithin(limits.realMs, work)) ? undefined : timedOut(limits.realMs)

  let isDone = false
  void work.finally(() => (isDone = true))
  const deadline = performance.now() + limits.realMs
  const shouldStop = () => isDone || performance.now() > deadline
  for (let left = limits.virtualMs; ;) {
    const before = clock.uptime()
    const advances = clock.advances
    await clock.idle(before + left, shouldStop)
    if (isDone) return undefined
    if (shouldStop()) return timedOut(limits.realMs)
    if (clock.isAdvancing || clock.advances !== advances) continue
    const hasStepped = clock.step(before + left)
    left -= clock.uptime() - before
    if (hasStepped) continue
    if (clock.hasTimers || hasFailed()) return timedOut(limits.virtualMs)
    const seen = clock.advances
    if (
      !(await settlesWithin(OUTSIDE_GRACE_MS, work)) &&
      !clock.hasTimers &&
      clock.advances === seen
    ) {
      return 'It did not finish, and nothing is left for it to wait for.'
    }
  }
}
