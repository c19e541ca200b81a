export * as default from './index.js'
export { ShareOptions, UnifiedData, UnifiedDataProperties } from './data.js'
export * from './records.js'
