import { setTimeout as sleep } from 'node:timers/promises'

/** Waits, in real time, until `condition` holds. AVA's own time-out ends a wait that never does. */
export async function until(condition) {
  while (!(await condition())) await sleep(10)
}
