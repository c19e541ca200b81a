export * as default from './index.js'
export {
  BackgroundMode,
  cancelSuspendDelay,
  type DelaySuspendInfo,
  getRemainingDelayTime,
  requestSuspendDelay,
  startBackgroundRunning,
  stopBackgroundRunning,
} from '../index.js'
