export * from '../../../system/startup/task.js'
export { StartupTask as default } from '../../../system/startup/task.js'
