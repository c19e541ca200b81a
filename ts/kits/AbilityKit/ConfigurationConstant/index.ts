export * as default from './index.js'
export * from '../../../system/context/configuration-constants.js'
