export * as default from './index.js'
export * from '../../../system/abilities/constants.js'
