export * from './nlu/index.js'
