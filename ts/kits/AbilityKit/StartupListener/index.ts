export * from '../../../system/startup/listener.js'
export { StartupListener as default } from '../../../system/startup/listener.js'
