import type { Device } from '../../device/device.js'
import { settle } from '../../device/settle.js'
import { validate } from '../../util/validate.js'
import type { Want } from '../wants/want.js'
import { want as wantSchema } from '../wants/schema.js'
import { AbilityManager, type AbilityStart } from './manager.js'
import type { AbilityState } from './mission.js'

export interface RunningAbility {
  bundleName: string
  abilityName: string
  state: AbilityState
  /** What `setMissionLabel` set. */
  label: string
}

/** The system's side of UIAbilities. */
export class AbilityControls {
  readonly #device: Device
  readonly #manager: AbilityManager

  /** @internal */
  constructor(device: Device) {
    this.#device = device
    this.#manager = device.service(AbilityManager)
  }

  /** The instances that exist, the most recently shown last. */
  list(): RunningAbility[] {
    return this.#manager.missions
      .filter(({ ability }) => ability !== undefined)
      .map(({ process, component, state, label }) => ({
        bundleName: process.app.bundleName,
        abilityName: component.name,
        state,
        label,
      }))
  }

  /** The latest 1,000 requests to start one, oldest first. */
  history(): AbilityStart[] {
    return structuredClone(this.#manager.history)
  }

  /** Starts an ability as the system would, exported or not. */
  async start(want: Want): Promise<void> {
    await this.#manager.start(validate('want', wantSchema, want))
    await settle(this.#device)
  }
}
