export * as reminderAgentManager from './reminderAgentManager/index.js'
