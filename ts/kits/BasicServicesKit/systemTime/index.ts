export * as default from './index.js'

export {
  getCurrentTime,
  getDate,
  getRealActiveTime,
  getRealTime,
  getTimezone,
} from '../systemDateTime/index.js'
