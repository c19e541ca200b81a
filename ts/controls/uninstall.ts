import type { App } from '../device/app.js'
import { declared } from '../system/modules/declared.js'

/** Removes an app, and all that the system keeps for it. */
export async function uninstall(app: App): Promise<void> {
  await app.device.uninstall(app)
  // The kits go first, as they may use the system's services to clear up.
  for (const forget of declared('forget').reverse()) await forget(app)
}
