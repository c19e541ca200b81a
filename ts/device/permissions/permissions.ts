import { Listeners } from '../../util/listeners.js'
import type { AppManifest } from '../manifest.js'
import { levelOf, needsUser } from './catalog.js'
import { APLS } from './signing.js'

/** The permissions of one app. */
export class Permissions {
  readonly changed = new Listeners<[permission: string, isGranted: boolean]>()
  /** All that it has asked for and may hold. */
  readonly requested = new Set<string>()
  /** Absent until the system or the user has decided. */
  readonly #decisions = new Map<string, boolean>()

  constructor(manifest: AppManifest, warn: (message: string) => void) {
    const {
      bundleName,
      permissions,
      requestedPermissions = [],
      signing: { apl = 'normal', acls } = {},
    } = manifest
    for (const name of requestedPermissions) {
      const level = levelOf(name)
      // With no list, it is as after DevEco's automatic signing, which lists what the app requests.
      const isListed = acls?.includes(name) ?? level === 'system_basic'
      if (APLS.indexOf(level) > APLS.indexOf(apl) && !isListed) {
        warn(`${bundleName} cannot hold ${name}: it is ${level}, and not among the app's ACLs.`)
        continue
      }
      this.requested.add(name)
      if (!needsUser(name)) this.#decisions.set(name, true)
    }
    for (const name of permissions) this.set(name, true)
  }

  isGranted(permission: string): boolean {
    return this.#decisions.get(permission) === true
  }

  isDecided(permission: string): boolean {
    return this.#decisions.has(permission)
  }

  set(permission: string, isGranted: boolean): void {
    const wasGranted = this.isGranted(permission)
    this.requested.add(permission)
    this.#decisions.set(permission, isGranted)
    if (isGranted !== wasGranted) this.changed.emit(permission, isGranted)
  }
}
