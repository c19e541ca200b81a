export * as image from './image/index.js'
