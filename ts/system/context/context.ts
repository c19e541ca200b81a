import { parameterError } from '../../device/business-error.js'
import { DEFAULT_MODULE } from '../../device/manifest.js'
import { STORAGE_ROOT } from '../../device/sandbox.js'
import { AppTraits } from '../../device/traits.js'
import { complete } from '../../device/stand-ins.js'
import { ResourceManager } from '../resources/manager.js'
import {
  type ApplicationInfo,
  applicationInfo,
  CODE_DIR,
  type HapModuleInfo,
  hapModuleInfo,
} from '../bundles/info.js'
import { AreaMode } from './constants.js'
import type { ApplicationContext } from './application-context.js'
import { type Configuration, configurationOf } from './configuration.js'
import { EventHub } from './event-hub.js'
import { type BaseContext, ORIGIN, type Origin } from './origin.js'

/** What an app, a module or an ability knows of its surroundings. */
export class Context implements BaseContext {
  readonly stageMode: boolean = true
  readonly eventHub = new EventHub()
  /** The encryption level that the folders below are on. */
  area: AreaMode = AreaMode.EL2
  /** @internal */
  declare readonly [ORIGIN]: Origin
  readonly #application: ApplicationContext
  #resourceManager: ResourceManager | undefined

  /** @internal With no `application`, it is the application's context itself. */
  constructor(origin: Origin, application?: ApplicationContext) {
    Object.defineProperty(this, ORIGIN, { value: origin })
    this.#application = application ?? (this as unknown as ApplicationContext)
  }

  get applicationInfo(): ApplicationInfo {
    return applicationInfo(this[ORIGIN].process.app)
  }

  get resourceManager(): ResourceManager {
    const { process, isStandIn } = this[ORIGIN]
    const moduleName = isStandIn ? undefined : this[ORIGIN].moduleName
    const traits = process.local(AppTraits).of(this)
    return (this.#resourceManager ??= new ResourceManager(process, { moduleName, traits }))
  }

  get processName(): string {
    return this[ORIGIN].process.app.bundleName
  }

  get filesDir(): string {
    return this.#base('files')
  }

  get cacheDir(): string {
    return this.#base('cache')
  }

  get tempDir(): string {
    return this.#base('temp')
  }

  get preferencesDir(): string {
    return this.#base('preferences')
  }

  get databaseDir(): string {
    return this.#folder('database', this[ORIGIN].moduleName)
  }

  get distributedFilesDir(): string {
    return this.#folder('distributedfiles')
  }

  get cloudFileDir(): string {
    return this.#folder('cloud')
  }

  get bundleCodeDir(): string {
    return CODE_DIR
  }

  getApplicationContext(): ApplicationContext {
    return this.#application
  }

  createModuleContext(moduleName: string): Context {
    const { bundleName, resources } = this[ORIGIN].process.app
    const known = resources.moduleNames()
    // An app that is installed with no project has whatever modules a test says.
    if (known.length > 0 && !known.includes(moduleName))
      throw parameterError(`${bundleName} has no module ${moduleName}.`)
    return new ModuleContext(
      { ...this[ORIGIN], moduleName, component: undefined, isStandIn: false },
      this.#application,
    )
  }

  createAreaModeContext(area: AreaMode): Context {
    return Object.assign(new Context(this[ORIGIN], this.#application), { area })
  }

  #base(name: string): string {
    const { moduleName } = this[ORIGIN]
    return this.#folder('base', moduleName && `haps/${moduleName}`, name)
  }

  #folder(...segments: (string | undefined)[]): string {
    const folder = [STORAGE_ROOT, `el${this.area + 1}`, ...segments].filter(Boolean).join('/')
    return this[ORIGIN].process.app.sandbox.provide(folder)
  }
}

complete(Context.prototype, 'application/Context#Context')

/** The context of something within one module. */
export class ModuleContext extends Context {
  get currentHapModuleInfo(): HapModuleInfo {
    const { process, moduleName = DEFAULT_MODULE } = this[ORIGIN]
    return hapModuleInfo(process.app, moduleName)
  }

  get config(): Configuration {
    return configurationOf(this[ORIGIN].process.local(AppTraits).of(this).current)
  }
}
