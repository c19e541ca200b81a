import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises'

import { VirtualClock } from '../timers/virtual-clock.js'
import type { Device } from './device.js'

const REAL_POLL_MS = 10

/** Waits for all that the device has to do at this instant, its I/O and tasks included. */
export async function settle({ clock }: Device): Promise<void> {
  await (clock instanceof VirtualClock ? clock.advance(0) : nextTurn())
}

/** `settle` for the app's own code, which a test may be waiting for by passing time. */
export async function pause({ clock }: Device): Promise<void> {
  await (clock instanceof VirtualClock ? clock.pause() : nextTurn())
}

/** Lets time pass until `isMet`, or else for all of `timeoutMs`. */
export async function passTimeUntil(
  { clock }: Device,
  isMet: () => boolean,
  timeoutMs: number,
): Promise<void> {
  const deadline = clock.uptime() + timeoutMs
  if (clock instanceof VirtualClock) {
    await clock.advance(0)
    // What is true only while a task runs would be seen on some runs and missed on others.
    const isMetAtRest = () => !clock.awaitsThreads && isMet()
    if (await clock.advanceUntilTrue(isMetAtRest, deadline - clock.uptime())) return
    await clock.advance(Math.max(deadline - clock.uptime(), 0))
  } else {
    while (!isMet() && clock.uptime() < deadline) await sleep(REAL_POLL_MS)
  }
}
