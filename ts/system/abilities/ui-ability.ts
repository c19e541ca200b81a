import type { WindowStage } from '../windows/window-stage.js'
import type { LaunchParam, MemoryLevel } from './constants.js'
import type { Configuration } from '../context/configuration.js'
import type { UIAbilityContext } from '../context/ui-ability-context.js'
import type { Want } from '../wants/want.js'

/** The base of an ability that has a window. An app overrides the callbacks that it needs. */
export class UIAbility {
  context!: UIAbilityContext
  launchWant!: Want
  lastRequestWant!: Want

  onCreate(_want: Want, _launchParam: LaunchParam): void {}
  onNewWant(_want: Want, _launchParam: LaunchParam): void {}
  onWindowStageCreate(_windowStage: WindowStage): void {}
  onWillForeground(): void {}
  onForeground(): void {}
  onDidForeground(): void {}
  onWillBackground(): void {}
  onBackground(): void {}
  onDidBackground(): void {}
  onWindowStageWillDestroy(_windowStage: WindowStage): void {}
  onWindowStageDestroy(): void {}
  onDestroy(): void | Promise<void> {}
  onConfigurationUpdate(_config: Configuration): void {}
  onMemoryLevel(_level: MemoryLevel): void {}

  /** Whether going back from its last page leaves it in the background, and not destroyed. */
  onBackPressed(): boolean {
    return true
  }
}
