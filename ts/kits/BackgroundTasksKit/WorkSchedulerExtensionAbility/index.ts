import type { ExtensionContext } from '../../../system/context/extension-context.js'
import { ExtensionAbility } from '../../../system/abilities/extension-ability.js'
import type { WorkInfo } from '../workScheduler/work-info.js'

export type WorkSchedulerExtensionContext = ExtensionContext

/** The base of the class that does an app's deferred work. */
export class WorkSchedulerExtensionAbility extends ExtensionAbility {
  onWorkStart(_work: WorkInfo): void {}
  onWorkStop(_work: WorkInfo): void {}
}

export default WorkSchedulerExtensionAbility
