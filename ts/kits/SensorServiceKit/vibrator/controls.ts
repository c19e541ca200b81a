import type { Device } from '../../../device/device.js'
import { type Vibration, VibratorService } from './service.js'

export class VibratorControls {
  readonly #service: VibratorService

  /** @internal */
  constructor(device: Device) {
    this.#service = device.service(VibratorService)
  }

  /** The latest 1,000 vibrations, oldest first. */
  list(): Vibration[] {
    return structuredClone(this.#service.history)
  }
}
