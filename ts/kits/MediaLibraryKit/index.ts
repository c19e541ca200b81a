export * as photoAccessHelper from './photoAccessHelper/index.js'
