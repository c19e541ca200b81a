export * as audio from './audio/index.js'
