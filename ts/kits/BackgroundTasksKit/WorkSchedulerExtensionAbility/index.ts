import type { ExtensionContext } from '../../AbilityKit/context/extension-context.js'
import { ExtensionAbility } from '../../AbilityKit/ExtensionAbility/index.js'
import type { WorkInfo } from '../workScheduler/work-info.js'

export type WorkSchedulerExtensionContext = ExtensionContext

/** The base of the class that does an app's deferred work. */
export class WorkSchedulerExtensionAbility extends ExtensionAbility {
  onWorkStart(_work: WorkInfo): void {}
  onWorkStop(_work: WorkInfo): void {}
}

export default WorkSchedulerExtensionAbility
