import type { AppProcess } from './process.js'

/** An entry of startup_config.json. */
export interface StartupTaskDeclaration {
  name: string
  dependencies: readonly string[]
  excludeFromAutoStart: boolean
  /** Whether the module's `AbilityStage` and abilities wait for it. */
  waitOnMainThread: boolean
  matchRules: Record<'uris' | 'actions' | 'insightIntents' | 'customization', readonly string[]>
  /** Gives its class. A hint to preload a native library has none. */
  load?: ((process: AppProcess) => new () => object) | undefined
}

/** A HAP's `appStartup`, with the tasks of the HARs and HSPs that it uses. */
export interface ModuleStartup {
  tasks: readonly StartupTaskDeclaration[]
  loadConfigEntry?: ((process: AppProcess) => new () => object) | undefined
}
