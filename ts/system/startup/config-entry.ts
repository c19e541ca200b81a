import type { StartupListener } from './listener.js'
import type { Want } from '../wants/want.js'

export interface StartupConfig {
  /** How long all the tasks may take. Default: 10,000. */
  timeoutMs?: number | undefined
  startupListener?: StartupListener | undefined
}

/** The base of the class that startup_config.json names as its `configEntry`. */
export class StartupConfigEntry {
  onConfig?(): StartupConfig

  /** Chooses the tasks whose `matchRules.customization` has the answer. */
  onRequestCustomMatchRule(_want: Want): string {
    return ''
  }
}
