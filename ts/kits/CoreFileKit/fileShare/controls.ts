import type { Device } from '../../../device/device.js'
import { type PersistedGrant, PersistedGrants } from './service.js'

export class FileShareControls {
  readonly #grants: PersistedGrants

  /** @internal */
  constructor(device: Device) {
    this.#grants = device.service(PersistedGrants)
  }

  /** The permissions that an app has persisted. */
  list(bundleName: string): PersistedGrant[] {
    return structuredClone(this.#grants.of(bundleName))
  }
}
