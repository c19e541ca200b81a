import type { Timer } from '../../timers/clock.js'
import { Listeners } from '../../util/listeners.js'
import type { Device } from '../device.js'
import type { Conditions } from './conditions.js'
import { readHost } from './host.js'

const HOST_POLL_MS = 15_000

const PHONE_IN_USE: Conditions = {
  batteryLevel: 100,
  hasBattery: true,
  charger: 'none',
  network: 'wifi',
  storage: 'okay',
  isIdle: false,
}

/** A device's conditions: those that were set, over a phone's or the host's. */
export class ConditionService {
  /** Tells of each `set`, and never polls the host. */
  readonly chosenChanged = new Listeners()
  readonly #watchers = new Listeners()
  readonly #chosen: Partial<Conditions> = {}
  #poll: Timer | undefined

  constructor(private readonly device: Device) {}

  read(): Conditions {
    const { policies, dataDir } = this.device
    const found = policies.readsHostConditions ? readHost(dataDir) : PHONE_IN_USE
    return { ...found, ...this.#chosen }
  }

  /** Only the conditions that were set. */
  get chosen(): Readonly<Partial<Conditions>> {
    return this.#chosen
  }

  set(changes: Partial<Conditions>): void {
    Object.assign(this.#chosen, changes)
    this.chosenChanged.emit()
    this.#watchers.emit()
  }

  /** Calls back when conditions may have changed. The host is polled only while it is watched. */
  watch(listener: () => void): () => void {
    const remove = this.#watchers.add(listener)
    if (this.device.policies.readsHostConditions && this.#poll === undefined) this.#pollLater()
    return () => {
      remove()
      if (this.#watchers.size > 0) return
      this.#poll?.cancel()
      this.#poll = undefined
    }
  }

  #pollLater(): void {
    this.#poll = this.device.clock.after(HOST_POLL_MS, () => {
      this.#pollLater()
      this.#watchers.emit()
    })
  }
}
