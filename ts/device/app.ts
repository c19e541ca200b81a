import path from 'node:path'

import { Listeners } from '../util/listeners.js'
import { BusinessError, PERMISSION_DENIED } from './business-error.js'
import type { Device } from './device.js'
import type { AppManifest, AppModule, Component } from './manifest.js'
import { Permissions } from './permissions/permissions.js'
import { AppProcess } from './process.js'
import { NO_RESOURCES, type Resources } from './resources.js'
import { Sandbox } from './sandbox.js'

const FIRST_UID = 20_010_000
const FIRST_TOKEN_ID = 0x2010_0000

/** An installed app. It outlives its process. */
export class App {
  readonly bundleName: string
  readonly isSystem: boolean
  readonly uid: number
  readonly tokenId: number
  readonly dataDir: string
  readonly permissions: Permissions
  readonly resources: Resources
  readonly sandbox: Sandbox
  readonly installedAt: number
  readonly components: Component[]
  readonly modules: AppModule[]
  /** Told when the app comes to the foreground or leaves it, by dying too. */
  readonly foregroundChanged = new Listeners<[isForeground: boolean]>()
  readonly #extensionProcesses = new Set<AppProcess>()
  #process: AppProcess | undefined
  #isForeground = false

  constructor(
    readonly device: Device,
    readonly manifest: AppManifest,
    installIndex: number,
  ) {
    this.bundleName = manifest.bundleName
    this.isSystem = manifest.isSystem
    this.uid = FIRST_UID + installIndex
    this.tokenId = FIRST_TOKEN_ID + installIndex
    this.dataDir = path.join(device.dataDir, 'apps', manifest.bundleName)
    this.permissions = new Permissions(manifest, (message) =>
      device.log.warn('permissions', message),
    )
    this.resources = manifest.resources ?? NO_RESOURCES
    this.sandbox = new Sandbox(this.dataDir)
    this.installedAt = device.clock.now()
    this.components = [...manifest.components]
    this.modules = [...(manifest.modules ?? [])]
  }

  /** What other apps' allow lists know it by. */
  get appIdentifier(): string {
    return this.manifest.signing?.appIdentifier ?? this.bundleName
  }

  /** Whether the user has the app on screen. The ability manager sets it. */
  get isForeground(): boolean {
    return this.#isForeground
  }

  set isForeground(isForeground: boolean) {
    if (isForeground === this.#isForeground) return
    this.#isForeground = isForeground
    this.foregroundChanged.emit(isForeground)
  }

  get isInstalled(): boolean {
    return this.device.apps.get(this.bundleName) === this
  }

  /** The app's process, if it has one now. */
  get running(): AppProcess | undefined {
    return this.#process
  }

  /** The app's process, started if need be. */
  start(): AppProcess {
    this.#requireRunnable()
    return (this.#process ??= new AppProcess(this))
  }

  /** A further process, for one extension. It shares the app's files, and none of its memory. */
  startApart(extensionType: string): AppProcess {
    this.#requireRunnable()
    const process = new AppProcess(this, extensionType)
    this.#extensionProcesses.add(process)
    process.onExit(() => void this.#extensionProcesses.delete(process))
    return process
  }

  async kill(): Promise<void> {
    const dying = [this.#process, ...this.#extensionProcesses]
    this.#process = undefined
    const exited = Promise.all(dying.map(async (process) => process?.exit()))
    this.isForeground = false
    await exited
  }

  hasPermission(permission: string): boolean {
    return !this.device.policies.enforcesPermissions || this.permissions.isGranted(permission)
  }

  requirePermission(permission: string): void {
    if (this.hasPermission(permission)) return
    const message = `Permission denied. ${this.bundleName} does not hold ${permission}.`
    throw new BusinessError(PERMISSION_DENIED, message)
  }

  #requireRunnable(): void {
    if (this.device.isClosed)
      throw new Error(`${this.bundleName} cannot run: its device is closed.`)
    if (!this.isInstalled) throw new Error(`${this.bundleName} cannot run: it was uninstalled.`)
  }
}
