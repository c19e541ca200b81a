import type { MemoryLevel } from './constants.js'
import type { Configuration } from '../context/configuration.js'
import type { ModuleContext } from '../context/context.js'
import type { Want } from '../wants/want.js'

/** The base of the class that is made before the first ability of its module. */
export class AbilityStage {
  context!: ModuleContext

  onCreate(): void {}
  onDestroy(): void {}
  onConfigurationUpdate(_config: Configuration): void {}
  onMemoryLevel(_level: MemoryLevel): void {}

  /** The key of the instance that a want for a `specified` ability goes to. */
  onAcceptWant(_want: Want): string {
    return ''
  }
}
