export * as voipCall from './voipCall/index.js'
