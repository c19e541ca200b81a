export * as default from './index.js'
export * from '../../../system/context/constants.js'
