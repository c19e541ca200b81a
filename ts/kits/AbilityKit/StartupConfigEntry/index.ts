export * from '../../../system/startup/config-entry.js'
export { StartupConfigEntry as default } from '../../../system/startup/config-entry.js'
