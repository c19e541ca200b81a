import * as v from 'valibot'

import type { Device } from '../../../device/device.js'
import { StoredState } from '../../../device/stored-state.js'
import { payload, SEND_TYPES } from './request.js'

export const WAITING_STATE = 'push-waiting'

const push = v.object({
  bundleName: v.string(),
  token: v.string(),
  type: v.picklist(SEND_TYPES),
  payload,
  expiresAt: v.number(),
  /** Of an app's waiting pushes that have the same key, only the latest is kept. */
  collapseKey: v.optional(v.number()),
})

/** A message on its way to one app. */
export type Push = v.InferOutput<typeof push>

const replaces = (newer: Push, older: Push) =>
  newer.collapseKey !== undefined &&
  newer.collapseKey === older.collapseKey &&
  newer.bundleName === older.bundleName

/** The pushes that wait for the device to have a network, oldest first. */
export class WaitingPushes {
  readonly #stored: StoredState<{ pushes: Push[] }>

  constructor(private readonly device: Device) {
    this.#stored = new StoredState(device, {
      name: WAITING_STATE,
      version: 1,
      schema: v.object({ pushes: v.array(push) }),
      initial: () => ({ pushes: [] }),
    })
  }

  get isEmpty(): boolean {
    return this.#stored.value.pushes.length === 0
  }

  add(newer: Push): void {
    this.#stored.update((draft) => {
      draft.pushes = [
        ...this.#unexpired(draft.pushes).filter((old) => !replaces(newer, old)),
        newer,
      ]
    })
  }

  /** Removes the pushes of the apps that `isWanted` picks, and gives those within their ttl. */
  take(isWanted: (bundleName: string) => boolean): Push[] {
    let taken: Push[] = []
    if (this.#stored.value.pushes.some(({ bundleName }) => isWanted(bundleName)))
      this.#stored.update((draft) => {
        taken = draft.pushes.filter(({ bundleName }) => isWanted(bundleName))
        draft.pushes = draft.pushes.filter(({ bundleName }) => !isWanted(bundleName))
      })
    return this.#unexpired(taken)
  }

  #unexpired(pushes: Push[]): Push[] {
    const { clock, log } = this.device
    return pushes.filter(({ bundleName, expiresAt }) => {
      if (clock.now() < expiresAt) return true
      log.warn('push', `A push for ${bundleName} is dropped: its ttl ended with the network off.`)
      return false
    })
  }
}
