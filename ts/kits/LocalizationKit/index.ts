export * as resourceManager from './resourceManager/index.js'
export type { Resource } from '../../device/resources.js'
