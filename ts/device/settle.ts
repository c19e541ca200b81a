import { setImmediate as nextTurn } from 'node:timers/promises'

import { VirtualClock } from '../timers/virtual-clock.js'
import type { Device } from './device.js'

/** Waits for all that the device has to do at this instant. */
export async function settle({ clock }: Device): Promise<void> {
  await (clock instanceof VirtualClock ? clock.advance(0) : nextTurn())
}
