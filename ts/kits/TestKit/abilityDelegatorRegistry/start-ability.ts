import type { App } from '../../../device/app.js'
import type { Device } from '../../../device/device.js'
import { UI_ABILITY } from '../../../device/manifest.js'
import { AbilityManager } from '../../../system/abilities/manager.js'
import { resolve } from '../../../system/wants/resolve.js'
import type { Want } from '../../../system/wants/want.js'

/** Starts an ability. If its code throws as it loads, its app crashes, since runners only log a failure. */
export async function startAbility(device: Device, want: Want, caller?: App): Promise<void> {
  try {
    await device.service(AbilityManager).start(want, caller)
  } catch (error) {
    // Where the want is at fault, this throws the same error again.
    const { app } = resolve(device, want, UI_ABILITY, caller)
    app.running?.crash(error)
    throw error
  }
}
