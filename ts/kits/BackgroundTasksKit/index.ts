export * as backgroundTaskManager from './backgroundTaskManager/index.js'
export * as reminderAgent from './reminderAgentManager/index.js'
export * as reminderAgentManager from './reminderAgentManager/index.js'
export * as workScheduler from './workScheduler/index.js'
export {
  WorkSchedulerExtensionAbility,
  type WorkSchedulerExtensionContext,
} from './WorkSchedulerExtensionAbility/index.js'
