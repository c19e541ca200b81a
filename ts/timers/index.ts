export { TimerWheel, type TimerWheelOptions } from './wheel.js'
