export * from './nlu/index.js'
export { EntityType } from './textProcessing/entity-type.js'
export * as textProcessing from './textProcessing/index.js'
